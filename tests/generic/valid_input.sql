{# Everything that an input table's YAML declares: types, ranges, key, references and row checks. #}
{% test valid_input(model) %}
    {%- set ids = ref('dim_ids') -%}
    {%- set lineage = ref('dim_lineage') -%}
    {%- if execute -%}
        {%- set declaration = input_declaration(model.identifier) -%}
        {%- set relations = written_relations(declaration.name, declaration.has_defaults, upstream_relation) -%}
        {%- set written = written_rows(declaration, relations) -%}
        {%- set typed = '(' ~ typed_rows(
            declaration, relations, only=['inventory', 'removed'] + declaration.key
        ) ~ ')' -%}
        {{ malformed_cells(declaration, written) }}
        {%- if not declaration.key_may_repeat %}
        union all
        {{ repeated_keys(declaration, typed) }}
        {%- endif %}
        union all
        {{ unresolved_rows(declaration, model, ids) }}
        {%- if declaration.inherits %}
        union all
        {{ idle_removals(declaration, typed, lineage) }}
        {%- endif -%}
    {%- else -%}
        select * from {{ model }}
    {%- endif -%}
{% endtest %}
