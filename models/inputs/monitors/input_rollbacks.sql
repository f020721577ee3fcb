{{ input_table('rollbacks') }}
