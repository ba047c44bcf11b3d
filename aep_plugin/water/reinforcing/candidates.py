"""Finds what may be laid: optional pipes, and a twin or a successor for each kept pipe."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Ints, Table, is_known
from ..sizing.scheme import WaterScheme
from .fields import REMEDY, Remedy


@dataclass(frozen=True)
class Candidates:
    """Each array follows the links of the scheme."""

    is_optional: Bools
    twin: Ints  # This optional pipe joins the same nodes as the kept one. It is -1 for none.
    may_double: Bools
    may_replace: Bools

    @classmethod
    def of(cls, scheme: WaterScheme, usual: Remedy) -> Candidates:
        model, pipes = scheme.model, scheme.pipes
        is_plain = model.is_pipe & ~model.closed & (model.length_m > 0)
        is_kept, is_optional = is_plain & pipes[f.KEEP], scheme.to_size & pipes.flags(f.OPTIONAL)
        ends = scheme.network.node_pairs.tolist()
        spare = {ends[link]: link for link in np.flatnonzero(is_optional & is_plain)}
        twin, kept = np.full(model.link_count, -1), np.flatnonzero(is_kept)
        # Of kept pipes side by side, the widest has the twin.
        for link in kept[np.argsort(-model.bore_m[kept], kind="stable")] if spare else ():
            twin[link] = spare.pop(ends[link], -1)
        remedy = np.where(is_known(pipes[REMEDY]), pipes[REMEDY], str(usual))
        either = remedy == Remedy.EITHER
        may_double = is_kept & (either | (remedy == Remedy.DOUBLE) | (twin >= 0))
        return cls(is_optional, twin, may_double, is_kept & (either | (remedy == Remedy.REPLACE)))

    def any(self) -> bool:
        return bool((self.is_optional | self.may_double | self.may_replace).any())

    @property
    def stays(self) -> Ints:
        """Gives every link but the twins, which are one with the pipes that they double."""
        return np.setdiff1d(np.arange(len(self.twin)), self.twin)


def only_links(scheme: WaterScheme, links: Ints) -> WaterScheme:
    """Keeps only these links, among which are all the pumps and valves."""
    model, place = scheme.model, {link: number for number, link in enumerate(links.tolist())}
    arrays = ("start", "end", "length_m", "bore_m", "kind", "closed", "setting")
    model = replace(
        model,
        **{name: getattr(model, name)[links] for name in arrays},
        friction=model.friction.take(links),
        curves={place[link]: curve for link, curve in model.curves.items()},
    )
    hours = (replace(h, speed={place[k]: v for k, v in h.speed.items()}) for h in scheme.hours)
    pipes = Table({field: values[links] for field, values in scheme.pipes.columns.items()})
    network = scheme.network.take(links)
    return replace(scheme, network=network, model=model, pipes=pipes, hours=tuple(hours))
