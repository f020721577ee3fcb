{# What is wrong with a cell as written, or null: its type, its range, its list of values. #}
{% macro written_cell_problem(column, declaration) -%}
    {%- set cell = 'cells.' ~ column.name -%}
    {%- set number = 'try_cast(' ~ cell ~ ' as double)' -%}
    {%- set may_be_removed = declaration.inherits and column.name not in declaration.key + ['inventory'] -%}
    case
        when {{ cell }} is null then
            {%- if column.required or column.name == 'inventory' %}
            {% if may_be_removed %}case when try_cast(cells.removed as boolean) is not true then {% endif -%}
            'is blank, and a value is needed'{% if may_be_removed %} end{% endif %}
            {%- else %} cast(null as varchar){% endif %}
        {%- if column.type in ('double', 'integer') or column.get('kind') == 'printed_number' %}
        when not coalesce(abs({{ number }}) < 1e300, false) then 'is not a number'
        {%- elif column.type != 'varchar' %}
        when try_cast({{ cell }} as {{ column.type }}) is null
            then 'is not {{ "true or false" if column.type == "boolean" else "a " ~ column.type }}'
        {%- endif %}
        {%- if column.type == 'integer' %}
        when {{ number }} <> floor({{ number }}) or abs({{ number }}) > 2e9 then 'is not a whole number'
        {%- endif %}
        {%- for bound, operator, words in [('min', '<', 'at least'), ('above', '<=', 'above'), ('max', '>', 'at most')]
            if column.get(bound) is not none %}
        when {{ number }} {{ operator }} {{ column[bound] }} then 'must be {{ words }} {{ column[bound] }}'
        {%- endfor %}
        {%- if 'values' in column %}
        when {{ cell }} not in ({% for value in column['values'] %}{{ sql_text(value) }}{{ ', ' if not loop.last }}{% endfor %})
            then {{ sql_text('must be one of: ' ~ column['values'] | join(', ')) }}
        {%- endif %}
        {%- if column.get('kind') == 'fips' %}
        when not regexp_matches({{ cell }}, '^([0-9]{2}|[0-9]{5})$') then 'is not a FIPS code: two digits for a state, five for a county'
        {%- endif %}
    end
{%- endmacro %}

{#
    One problem row for each failed check, in one scan of `rows`.
    A check is (column, SQL that gives the message or null).
#}
{% macro failed_cells(declaration, rows, checks, inventory, joins='') -%}
    select distinct
        {{ problem(
            'case checks.position ' ~ numbered_cases('flagged.problem_', checks) ~ ' end',
            table=declaration.name, row_id='flagged.row_id', inventory='flagged.' ~ inventory,
            key=row_key(declaration, 'flagged'), column='checks.column_name',
            found='case checks.position ' ~ found_cases(checks) ~ ' end',
        ) }}
    from (
        select
            cells.*
            {%- for column, sql in checks %},
            {{ sql }} as problem_{{ loop.index }}
            {%- endfor %}
        from {{ rows }} as cells {{ joins }}
    ) as flagged
    cross join (
        values {% for column, sql in checks %}({{ loop.index }}, '{{ column }}'){{ ', ' if not loop.last }}{% endfor %}
    ) as checks (position, column_name)
    where coalesce({% for check in checks %}flagged.problem_{{ loop.index }}, {% endfor %}null) is not null
        and case checks.position {{ numbered_cases('flagged.problem_', checks) }} end is not null
{%- endmacro %}

{% macro numbered_cases(prefix, checks) -%}
    {% for check in checks %}when {{ loop.index }} then {{ prefix }}{{ loop.index }} {% endfor %}
{%- endmacro %}

{% macro found_cases(checks) -%}
    {% for column, sql in checks %}when {{ loop.index }} then cast(flagged.{{ column }} as varchar) {% endfor %}
{%- endmacro %}
