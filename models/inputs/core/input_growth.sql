{{ input_table('growth') }}
