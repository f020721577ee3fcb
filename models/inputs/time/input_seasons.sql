{{ input_table('seasons') }}
