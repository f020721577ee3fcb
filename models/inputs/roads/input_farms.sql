{{ input_table('farms') }}
