{{ input_table('roads') }}
