{{ input_table('burns') }}
