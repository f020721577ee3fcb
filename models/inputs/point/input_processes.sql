{{ input_table('processes') }}
