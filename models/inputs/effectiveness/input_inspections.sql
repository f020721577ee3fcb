{{ input_table('inspections') }}
