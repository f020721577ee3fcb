{{ input_table('deductions') }}
