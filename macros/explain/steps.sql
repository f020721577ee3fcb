{#
    Turns each row of a relation into one row per step. A step is a dict:

    stage, quantity   where it stands in the calculation, and its id
    role              term (the default), multiplier, subtotal, result or equation
    when              the step is left out unless this holds; by default, unless it has a value
    and any field below. All but stage and quantity are SQL.
#}
{% macro step_fields() %}
    {{ return({
        'role': ('varchar', "'term'"),
        'label': ('varchar', 'null'),
        'value': ('double', 'null'),
        'text_value': ('varchar', 'null'),
        'unit': ('varchar', 'null'),
        'formula': ('varchar', 'null'),
        'input_table': ('varchar', 'null'),
        'row_id': ('bigint', 'null'),
        'is_sum': ('boolean', 'false'),
        'is_default': ('boolean', 'false'),
        'is_sensitive': ('boolean', 'false'),
    }) }}
{% endmacro %}

{% macro stages() %}
    {{ return(['method', 'estimate', 'zone', 'growth', 'control', 'reduction', 'size', 'result', 'day']) }}
{% endmacro %}

{% macro step_columns() %}
    {{ return(['stage', 'quantity', 'stage_rank', 'item', 'slot'] + step_fields().keys() | list) }}
{% endmacro %}

{#
    A whole select. `joins` is its FROM clause and `keys` leads its columns. `item` orders the rows of
    one stage that yield the same steps, such as controls; the default comes last.
#}
{% macro select_steps(steps, keys, joins, item='1e18', where='true') -%}
select
    {{ keys }},
    slots.stage,
    slots.quantity,
    slots.stage_rank,
    cast({{ item }} as double) as item,
    slots.slot
    {%- for field, (type, otherwise) in step_fields().items() %},
    cast({{ by_slot(steps | map(attribute=field, default=otherwise) | list, otherwise) }} as {{ type }}) as {{ field }}
    {%- endfor %}
from {{ joins }}
cross join (
    values
    {%- for step in steps %}
    ({{ loop.index }}, '{{ step.stage }}', {{ stages().index(step.stage) }}, '{{ step.quantity }}'){{ ',' if not loop.last }}
    {%- endfor %}
) as slots (slot, stage, stage_rank, quantity)
{%- set conditions = [] %}
{%- for step in steps %}
    {%- do conditions.append(step.get('when') or step.value ~ ' is not null') %}
{%- endfor %}
where {{ where }} and {{ by_slot(conditions, 'true') }}
{%- endmacro %}

{% macro by_slot(expressions, otherwise) -%}
    {%- if expressions | reject('eq', otherwise) | list -%}
    case slots.slot
        {%- for expression in expressions %}{% if expression != otherwise %}
        when {{ loop.index }} then {{ expression }}
        {%- endif %}{% endfor %}
        else {{ otherwise }}
    end
    {%- else -%} {{ otherwise }} {%- endif -%}
{%- endmacro %}

{# A step that shows one cell of an input table, joined as `alias`. #}
{% macro input_step(stage, table, alias, column, label, unit=none) %}
    {%- set value = alias ~ '.' ~ column -%}
    {{ return({
        'stage': stage, 'quantity': column, 'label': sql_text(label), 'value': value,
        'unit': unit or sql_text(declared_column(table, column).get('unit')),
        'input_table': sql_text(table), 'row_id': alias ~ '.row_id', 'is_default': is_column_default(table, column, value),
    }) }}
{% endmacro %}

{% macro declared_column(table, column) %}
    {%- set is_input = execute and 'input_' ~ table in registered('inputs') -%}
    {%- set found = input_declaration(table).columns | selectattr('name', 'eq', column) | list if is_input else [] -%}
    {{ return(found[0] if found else {}) }}
{% endmacro %}

{% macro is_column_default(table, column, value) %}
    {%- set declared = declared_column(table, column) -%}
    {{ return(value ~ ' = ' ~ sql_text(declared.default) if declared.get('type') == 'varchar' and 'default' in declared
        else value ~ ' = ' ~ declared.default if 'default' in declared else 'false') }}
{% endmacro %}

{# The key and citation of every row of these input tables. #}
{% macro cited_rows(tables) %}
    {%- for name in registered('inputs') -%}
        {%- set rows = ref(name) -%}
        {%- if execute and rows.identifier in tables %}
    select
        '{{ rows.identifier }}' as input_table,
        given.inventory,
        given.row_id,
        {{ row_key(input_declaration(rows.identifier), 'given') }} as input_key,
        given.citation
    from {{ rows }} as given
    union all
        {%- endif -%}
    {%- endfor %}
    select null, null, null, null, null where false
{% endmacro %}
