{{ input_table('episodes') }}
