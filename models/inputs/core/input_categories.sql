{{ input_table('categories') }}
