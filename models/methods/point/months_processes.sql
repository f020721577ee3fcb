with months as (
    select
        inventories.inventory,
        months.month,
        months.season,
        last_day(make_date(inventories.year, months.month, 1)) as final_day
    from {{ ref('dim_inventories') }} as inventories
    cross join (
        values
        (12, 'dec_feb'), (1, 'dec_feb'), (2, 'dec_feb'),
        (3, 'mar_may'), (4, 'mar_may'), (5, 'mar_may'),
        (6, 'jun_aug'), (7, 'jun_aug'), (8, 'jun_aug'),
        (9, 'sep_nov'), (10, 'sep_nov'), (11, 'sep_nov')
    ) as months (month, season)
),

season_months as (
    select
        *,
        day(final_day) / sum(day(final_day)) over (partition by inventory, season) as share_of_season
    from months
),

-- Matched by month and day, so that a projection to another year keeps the stays of its base year.
stay_months as (
    select
        stays.inventory,
        stays.facility,
        stays.area,
        months.month,
        sum(
            case when months.month = month(stays.last_date) then day(stays.last_date) else day(months.final_day) end
            - case when months.month = month(stays.first_date) then day(stays.first_date) - 1 else 0 end
        ) as days
    from {{ ref('input_portable_stays') }} as stays
    inner join months
        on
            stays.inventory = months.inventory
            and months.month between month(stays.first_date) and month(stays.last_date)
    where stays.area is not null
    group by stays.inventory, stays.facility, stays.area, months.month
),

portable as (
    select distinct
        inventory,
        facility
    from {{ ref('input_portable_stays') }}
)

select
    processes.inventory,
    processes.source,
    cast(null as varchar) as area,
    cast(null as varchar) as pollutant,
    season_months.month,
    season_months.share_of_season * case season_months.season
        {%- for season in ['dec_feb', 'mar_may', 'jun_aug', 'sep_nov'] %}
        when '{{ season }}' then processes.{{ season }}_pct
        {%- endfor %}
    end as weight,
    processes.row_id
from {{ ref('input_processes') }} as processes
inner join season_months on processes.inventory = season_months.inventory
left join portable on processes.inventory = portable.inventory and processes.facility = portable.facility
where processes.dec_feb_pct is not null and portable.facility is null
union all
select
    processes.inventory,
    processes.source,
    stay_months.area,
    cast(null as varchar) as pollutant,
    stay_months.month,
    cast(stay_months.days as double) as weight,
    processes.row_id
from {{ ref('input_processes') }} as processes
inner join stay_months on processes.inventory = stay_months.inventory and processes.facility = stay_months.facility
