{{ input_table('stations') }}
