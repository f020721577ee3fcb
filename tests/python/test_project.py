"""The dbt project's own rules."""

import re

import pytest

from airledger.engine.plan import load_plan
from airledger.engine.project import PROJECT_DIR

PREFIXES = ("input_", "method_", "sources_", "effectiveness_", "months_", "figures_")
# What a layer may not read. Reconciliation and planning read the ledger, and feed nothing back.
ABOVE = {
    "inputs": {"methods", "ledger", "planning", "reconciliation", "marts"},
    "studies": {"planning", "reconciliation", "marts"},
    "methods": {"planning", "reconciliation", "marts"},
    "ledger": {"planning", "reconciliation", "marts"},
}
PUBLISHED = {"input_published_figures", "input_explained_differences", "input_explanations"}


def models():
    return [node for node in load_plan().nodes.values() if node.kind in ("table", "view")]


def test_every_model_that_plugs_in_is_registered():
    listed = re.findall(r"^ +'(\w+)',$", (PROJECT_DIR / "macros/project/registered.sql").read_text("utf-8"), re.M)
    assert sorted(listed) == sorted(node.name for node in models() if node.name.startswith(PREFIXES))


def test_data_flows_down():
    nodes = load_plan().nodes
    assert [
        (node.name, parent)
        for node in models()
        for parent in node.parents
        if nodes[parent].schema in ABOVE.get(node.schema, ())
    ] == []


def test_no_result_is_computed_from_a_published_figure():
    readers = {node.name for node in models() if PUBLISHED & set(node.parents)}
    # dim_ids only lists the ids of explanations, for the checks.
    assert {load_plan().nodes[name].schema for name in readers - {"dim_ids"}} == {"reconciliation", "marts"}


def test_no_model_names_a_study(bundled):
    ids = [row["inventory"] for row in bundled.rows("from marts.inventories")]
    named = re.compile("|".join([*ids, "maricopa", "pinal", "joaquin"]), re.I)
    assert [node.name for node in models() if named.search(re.sub(r"--.*", "", node.sql))] == []


def test_every_bundled_input_is_cited(bundled):
    counts = " union all ".join(
        f"select '{table}' as name, count(*) as n from inputs.{table} where citation is null"
        for table in load_plan().tables
        if table != "explained_differences"
    )
    assert bundled.rows(f"from ({counts}) where n > 0") == []


@pytest.mark.parametrize("name", sorted(path.stem for path in (PROJECT_DIR / "analyses").glob("*.sql")))
def test_an_analysis_runs_and_answers(bundled, name):
    if name == "input_declarations":
        assert "activities" in load_plan().tables
    else:
        assert bundled.rows(load_plan().analyses[name])
