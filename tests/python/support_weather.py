"""Hourly station records for tests."""

from datetime import date, timedelta


def hours_of(year):
    """Every (date, hour) of a year, with hours 1 to 24."""
    first = date(year, 1, 1)
    days = (date(year + 1, 1, 1) - first).days
    return [(first + timedelta(day), hour) for day in range(days) for hour in range(1, 25)]


def run_from(station, day, hour, **series):
    """Rows of station_hours for consecutive hours, going on past midnight. Each keyword is a column's values."""
    return [
        {"station": station, "date": date.fromisoformat(day) + timedelta(at // 24), "hour": at % 24 + 1}
        | dict(zip(series, values, strict=True))
        for at, values in enumerate(zip(*series.values(), strict=True), hour - 1)
    ]


def calm_year(station, *runs, year=2023):
    """A dry, still year, except in the hours of the runs."""
    changed = {(row["date"], row["hour"]): row for run in runs for row in run}
    still = {"station": station, "wind_speed": 0, "rain": 0}
    return [still | {"date": day, "hour": hour} | changed.get((day, hour), {}) for day, hour in hours_of(year)]
