{{ input_table('reductions') }}
