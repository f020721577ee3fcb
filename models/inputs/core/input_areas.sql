{{ input_table('areas') }}
