{{ input_table('zones') }}
