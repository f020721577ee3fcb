{{ input_table('facilities') }}
