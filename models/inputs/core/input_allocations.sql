{{ input_table('allocations') }}
