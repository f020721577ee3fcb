{{ input_table('tilling') }}
