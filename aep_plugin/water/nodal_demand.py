"""People and given flows, shared out between the nodes and raised to the peak hour."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..core.api import N_, Bools, Criteria, Floats, criterion
from ..terrain.network import Network

SECONDS_PER_DAY = 86_400
BETA_BY_PEOPLE = {1_000: 2.0, 2_500: 1.6, 6_000: 1.4, 10_000: 1.3, 20_000: 1.2, 50_000: 1.15}


class Sharing(Enum):
    NODE_CELLS = "nodes"
    PIPE_CELLS = "pipes"
    LENGTH = "length"


def hourly_peak_factor(population: float, alpha: float = 1.3, beta: float | None = None) -> float:
    """Gives Ko = α β. β falls from 2 for 1,000 people to 1.15 for 50,000, and is level beyond.

    >>> round(hourly_peak_factor(20_000), 2)
    1.56
    """
    people, betas = list(BETA_BY_PEOPLE), list(BETA_BY_PEOPLE.values())
    return alpha * (beta or float(np.interp(population, people, betas)))


@dataclass(frozen=True)
class DemandCriteria(Criteria):
    peak_factor: float | None = criterion(
        None,
        N_("Peak factor on every demand"),
        0,
        1000,
        advanced=False,
        help=N_(
            "The whole multiplier. Not set: demand from population is raised by leakage, peak day "
            "and peak hour, and base_ls is taken as given."
        ),
    )
    allowance_lpd: float = criterion(150.0, N_("Allowance (L a head a day)"), 0, 10_000)
    leakage_pct: float = criterion(20.0, N_("Leakage (% of use)"), 0, 500)
    peak_day: float = criterion(1.2, N_("Peak-day factor Kj"), 1, 10)
    peak_alpha: float = criterion(1.3, N_("Peak-hour factor α"), 1, 5)
    peak_beta: float | None = criterion(
        None, N_("Peak-hour factor β"), 1, 10, help=N_("Not set: from the population served.")
    )
    sharing: Sharing = criterion(
        Sharing.NODE_CELLS,
        N_("Share the catchments' people"),
        options={
            Sharing.NODE_CELLS: N_("By the bisector cell of each node"),
            Sharing.PIPE_CELLS: N_("By the nearest pipe, half to each end"),
            Sharing.LENGTH: N_("By pipe length, half to each end"),
        },
    )
    spread_population: float = criterion(0.0, N_("Further people, shared by pipe length"), 0, 1e8)
    spread_ls: float = criterion(0.0, N_("Further demand, shared by pipe length (L/s)"), 0, 1e6)


@dataclass(frozen=True)
class NodalDemand:
    """The demand at each node. Flows are in m³/s."""

    criteria: DemandCriteria
    population: Floats
    domestic: Floats  # Those people use this on a mean day, without leakage.
    base: Floats  # This was given as a flow.
    # If this comes from a design's result, `domestic` is already the peak day's, and is raised to
    # the peak hour by this factor.
    designed_factor: float | None = None

    @property
    def hour_factor(self) -> float:
        criteria = self.criteria
        return hourly_peak_factor(
            float(self.population.sum()), criteria.peak_alpha, criteria.peak_beta
        )

    @property
    def day_factor(self) -> float:
        """This factor turns the mean day's use into the peak day's supply."""
        if self.designed_factor is not None:
            return 1.0
        return (1 + self.criteria.leakage_pct / 100) * self.criteria.peak_day

    @property
    def domestic_factor(self) -> float:
        given = self.criteria.peak_factor if self.designed_factor is None else self.designed_factor
        return self.day_factor * self.hour_factor if given is None else given

    @property
    def base_factor(self) -> float:
        given = self.criteria.peak_factor
        return 1.0 if given is None else given

    @property
    def peak(self) -> Floats:
        return self.domestic * self.domestic_factor + self.base * self.base_factor

    @property
    def peak_day(self) -> Floats:
        """Gives the mean flow of the peak day. Flows that were given count in full."""
        return self.domestic_day + self.base

    @property
    def domestic_day(self) -> Floats:
        return self.domestic * min(self.day_factor, self.domestic_factor)


def daily_use(population: Floats, allowance_lpd: Floats | float) -> Floats:
    """Gives the mean use of these people, in m³/s."""
    return population * allowance_lpd / 1000 / SECONDS_PER_DAY


def ends_that_serve(network: Network, per_pipe: Floats, serves: Bools) -> Floats:
    """Gives half of a pipe's share to each end, or all to one if the other is a tank or source."""
    to_start = np.where(serves[network.start] == serves[network.end], 0.5, serves[network.start])
    at_starts = np.bincount(network.start, per_pipe * to_start, network.node_count)
    return at_starts + np.bincount(network.end, per_pipe * (1 - to_start), network.node_count)


def length_shares(network: Network, weight: Floats, serves: Bools) -> Floats:
    """Gives each node's share, of 1 in all, of a demand spread by pipe length × weight."""
    along = network.length_m * weight
    return ends_that_serve(network, along / along.sum(), serves)
