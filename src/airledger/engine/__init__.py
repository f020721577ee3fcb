"""Compiles the dbt project into a plan, and runs the plan."""
