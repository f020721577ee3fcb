{{ input_table('sources') }}
