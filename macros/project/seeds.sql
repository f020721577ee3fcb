{#
    Seeds load as text, by column name, into a new table on every run. dbt's own loader guesses
    types (FIPS 04013 becomes 4013) and, without --full-refresh, fills the old table by position.
    The input models cast; the `valid_input` test names any cell that does not.
#}

{% macro create_csv_table(model, agate_table) %}
    {%- set table = modules.re.sub('^default_', '', model.name) -%}
    {%- set declared = input_declaration(table).columns | map(attribute='name') | list -%}
    {%- for name in agate_table.column_names if name not in declared -%}
        {% do exceptions.raise_compiler_error(
            model.original_file_path ~ ": unknown column '" ~ name ~ "'. The table has: " ~ declared | join(', ')
        ) %}
    {%- endfor -%}
    {%- set sql %}
        create or replace table {{ this.render() }} as
        select
            {%- for name in declared %}
            {% if name in agate_table.column_names %}nullif(trim("{{ name }}"), ''){% else %}cast(null as varchar){% endif %} as "{{ name }}",
            {%- endfor %}
            row_number() over () + 1 as row_id
        from read_csv(
            {{ sql_text(model.root_path ~ '/' ~ model.original_file_path) }},
            header = true, all_varchar = true, delim = ',', quote = '"', escape = '"', skip = 0
        )
    {% endset -%}
    {% call statement('_') %}{{ sql }}{% endcall %}
    {{ return(sql) }}
{% endmacro %}

{% macro reset_csv_table(model, full_refresh, old_relation, agate_table) %}
    {{ return(create_csv_table(model, agate_table)) }}
{% endmacro %}

{% macro load_csv_rows(model, agate_table) %}
    {{ return('') }}
{% endmacro %}
