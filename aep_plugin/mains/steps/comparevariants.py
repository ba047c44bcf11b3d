"""Routes or schemes, ranked on yearly cost."""

from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.currency import CURRENCY
from ...core.declarations import CriteriaSet, LayerOutput, Result
from ...core.standard import OUTPUT_CHART
from ..charts import variant_chart
from ..costs import ANNUAL_COST
from ..economics import MoneyCriteria
from ..variants import RUNS, VARIANTS, ComparisonCriteria, rank_variants, ranking_table, read_items

OUTPUT = LayerOutput("OUTPUT", N_("Ranking of the variants"))
BEST = Result("BEST", N_("Best variant"), str)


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
    inputs = (RUNS, VARIANTS, standard.SETTINGS)
    criteria = (
        CriteriaSet(MoneyCriteria, "money", main=("interest_pct", "years")),
        CriteriaSet(ComparisonCriteria, "variants"),
        CURRENCY,
    )
    outputs = (OUTPUT, OUTPUT_CHART, standard.OUTPUT_SETTINGS, BEST, ANNUAL_COST)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        items, money = read_items(given), given.criteria(MoneyCriteria)
        if (items.energy_kwh > 0).any():
            money = given.currency.converted(money)
            given.currency.check_energy(money.energy_price)
        ranking = rank_variants(items, money, given.criteria(ComparisonCriteria))
        for name in ranking.variant[ranking.violations > 0]:
            text = N_("{name} breaks a rule, so it is ranked after those that do not.")
            progress.warn("variant_breaks_rule", text, name=name)
        best, cost, table = ranking.variant[0], ranking.yearly[0], ranking_table(ranking)
        found = Outputs({OUTPUT: table, BEST: best, ANNUAL_COST: cost})
        found.record_table("variants", table)
        if given.wants(OUTPUT_CHART):
            bars = ranking.variant, ranking.repayment, ranking.running
            found[OUTPUT_CHART] = variant_chart(*bars, given.currency.name)
        line = tr("Variants: {count}. The best is {name}, at {cost} a year.")
        found.say(line.format(count=len(table), name=best, cost=given.currency.words(cost)))
        return found
