{{ input_table('rules') }}
