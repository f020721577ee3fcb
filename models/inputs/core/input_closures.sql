{{ input_table('closures') }}
