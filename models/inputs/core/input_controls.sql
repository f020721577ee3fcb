{{ input_table('controls') }}
