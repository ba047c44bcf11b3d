"""Routes or schemes, ranked on yearly cost."""

from __future__ import annotations

from ...core import groups, standard
from ...core.declarations import CriteriaSet, LayerOutput, Result
from ...core.i18n import N_, tr
from ...core.job import Job, Output, write_chart
from ...core.standard import OUTPUT_CHART
from ...core.step import Step
from ...core.words import money
from ..charts import variant_chart
from ..economics import MoneyCriteria
from ..variant_tables import RUNS, VARIANTS, ranking_columns, read_items
from ..variants import ComparisonCriteria, rank_variants


class CompareVariants(Step):
    title = N_("Compare variants")
    group = groups.MAINS
    help = N_(
        "Ranks routes or schemes on their yearly cost: the repayment of their capital, plus a "
        "year's energy and upkeep. A variant that breaks a rule comes last.\n\n"
        "Give the settings tables that Pumped main and Gravity main wrote. Runs with the same "
        "variant's name add up, and keep the energy cost that they were designed with.\n\n"
        "In the table, each row adds a cost to the variant that it names, such as a tank or a "
        "station, with its own life in years. The table may also be given alone."
    )
    PARAMETERS = (
        RUNS,
        VARIANTS,
        CriteriaSet(MoneyCriteria, "money", main=("interest_pct", "years")),
        CriteriaSet(ComparisonCriteria, "variants"),
        standard.SETTINGS,
        LayerOutput("OUTPUT", N_("Ranking of the variants")),
        OUTPUT_CHART,
        standard.OUTPUT_SETTINGS,
        Result("BEST", N_("Best variant"), str),
        Result("ANNUAL_COST", N_("Yearly cost")),
    )

    def execute(self, job: Job) -> None:
        criteria = job.criteria(MoneyCriteria), job.criteria(ComparisonCriteria)
        ranking = rank_variants(read_items(job), *criteria)
        table = ranking_columns(ranking)
        job.record.put_all("result.variants", {field.name: table[field] for field in table})
        job.result("BEST", ranking.variant[0])
        job.result("ANNUAL_COST", ranking.yearly[0])
        for name in ranking.variant[ranking.violations > 0]:
            text = N_("{name} breaks a rule, so it is ranked after those that do not.")
            job.log.warn("variant_breaks_rule", text, name=name)
        if job.wants("OUTPUT"):
            job.write("OUTPUT", Output(table))
        if job.wants("OUTPUT_CHART"):
            figure = variant_chart(ranking.variant, ranking.repayment, ranking.running)
            write_chart(job, "OUTPUT_CHART", figure)
        line = tr("Variants: {count}. The best is {name}, at {cost} a year.")
        best = {"name": ranking.variant[0], "cost": money(ranking.yearly[0])}
        job.summarise(line.format(count=len(ranking.variant), **best))
