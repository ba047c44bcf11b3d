"""Recomputes the rules of a planned scheme from its output tables, with EPANET as the solver."""

from collections import defaultdict
from contextlib import contextmanager

import numpy as np
from epanet import toolkit as en

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.water import fields as w
from aep.aep_plugin.water.sizing.fields import NEED_LS

from . import epanet, plain
from .buildable import bulges, changes_along_streets, fed_by_wide_pipes
from .water_design import pressures

# EPANET's friction factor is an approximation of Colebrook's, and differs by about 1 %.
ROUNDING_M = 0.3


class Scheme:
    def __init__(self, found, folder):
        self.found, self.folder = found, folder
        self.pipes, self.nodes = pipes, nodes = found["OUTPUT_PIPES"], found["OUTPUT_NODES"]
        row = {name: number for number, name in enumerate(nodes[f.NODE_ID])}
        self.ends = [(row[a], row[b]) for a, b in zip(pipes[f.FROM_NODE], pipes[f.TO_NODE])]
        self.kind, self.closed = pipes[f.PIPE_KIND], pipes.flags(f.CLOSED)
        self.people = np.nan_to_num(nodes[w.SERVED_POP])
        self.tanks = np.flatnonzero(nodes[f.NODE_KIND] == "tank")
        self.served, self.hydrants = nodes[f.DEMAND_LS] > 0, np.flatnonzero(nodes[NEED_LS] > 0)
        self.valves = np.flatnonzero(self.kind == "prv")
        self.is_pipe = self.kind == "pipe"
        self._ways = defaultdict(list)
        for link, (a, b) in enumerate(self.ends):
            if not self.closed[link]:
                self._ways[a].append((link, b))
                self._ways[b] += [(link, a)] if self.is_pipe[link] else []

    def reached(self, starts, without=()):
        seen, front = set(starts), list(starts)
        for node in front:
            for link, other in self._ways[node]:
                if link not in without and other not in seen:
                    seen.add(other)
                    front.append(other)
        return sorted(seen)

    def people_behind_valves(self):
        return [self.people[self.reached([self.ends[v][1]])].sum() for v in self.valves]

    def in_series(self, starts=None):
        """Gives the most valves that water can pass on its way from a tank."""
        zone = self.reached(self.tanks if starts is None else starts, set(self.valves))
        outlets = [self.ends[v][1] for v in self.valves if self.ends[v][0] in zone]
        return 1 + self.in_series(outlets) if outlets else 0

    @contextmanager
    def solver(self, at_rest=False):
        """Node i is N<i> and link i is L<i>. The minor losses of 10 % become length."""
        pipes, nodes, share = self.pipes, self.nodes, 1e-3 if at_rest else 1
        text = defaultdict(list, OPTIONS=["UNITS LPS", "HEADLOSS D-W"])
        for node in np.setdiff1d(np.arange(len(nodes)), self.tanks):
            demand = share * nodes[f.DEMAND_LS][node]
            text["JUNCTIONS"].append(f"N{node} {nodes[f.GROUND_M][node]} {demand}")
        levels = nodes[f.OVERFLOW_M if at_rest else f.FLOOR_M]
        text["RESERVOIRS"] = [f"N{tank} {levels[tank]}" for tank in self.tanks]
        for link, (a, b) in enumerate(self.ends):
            name, status = f"L{link} N{a} N{b}", "CLOSED" if self.closed[link] else "OPEN"
            if self.kind[link] == "prv":
                text["VALVES"].append(f"{name} 200 PRV {pipes[f.SETTING][link]}")
            elif self.kind[link] == "pump":
                text["PUMPS"].append(f"{name} HEAD C{link}")
                text["CURVES"] += [f"C{link} {each}" for each in pipes[f.CURVE][link].split(";")]
            else:
                length_m, bore_mm = 1.1 * pipes[f.LAID_M][link], pipes[f.DIAM_MM][link]
                text["PIPES"].append(f"{name} {length_m} {bore_mm} 0.1 0 {status}")
        path = self.folder / "planned.inp"
        path.write_text("\n".join(x for key, rows in text.items() for x in (f"[{key}]", *rows)))
        with epanet.opened(path, accuracy=1e-4) as project:
            en.openH(project)
            self._at = np.array([en.getnodeindex(project, f"N{n}") for n in range(len(nodes))])
            self._link = [en.getlinkindex(project, f"L{n}") for n in range(len(pipes))]
            yield project

    def at_rest(self):
        with self.solver(at_rest=True) as project:
            return pressures(project)[self._at - 1]

    def at_peak(self):
        """Gives the pressures and the greatest velocity."""
        with self.solver() as project:
            return pressures(project)[self._at - 1], self._fastest(project)

    def in_fires(self):
        """Gives the least pressure and the greatest velocity, over a fire at each hydrant."""
        least_m, fastest = np.inf, 0
        with self.solver() as project:
            for node in self.hydrants:
                found = pressures(project, int(self._at[node]), self.nodes[NEED_LS][node])
                found = found[self._at - 1]
                least_m = min(least_m, found[self.served].min(), found[node])
                fastest = max(fastest, self._fastest(project))
        return least_m, fastest

    def short_by_break(self, least_m=10):
        """Gives, for each open pipe, the people cut off or under this pressure when it is shut."""
        short = {}
        with self.solver() as project:
            for link in np.flatnonzero(self.is_pipe & ~self.closed):
                index, is_fed = self._link[link], np.zeros(len(self.people), dtype=bool)
                is_fed[self.reached(self.tanks, {link})] = True
                if is_fed[self.served].all():
                    en.setlinkvalue(project, index, en.INITSTATUS, en.CLOSED)
                    is_fed = pressures(project)[self._at - 1] >= least_m - ROUNDING_M
                    en.setlinkvalue(project, index, en.INITSTATUS, en.OPEN)
                short[self.pipes[f.PIPE_ID][link]] = self.people[~is_fed].sum()
        return short

    def over_ten_days(self):
        """Runs the exported model. Gives the least pressure, and each tank's range of filling."""
        layers = {name: self.found[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
        path, nodes = self.folder / "days.inp", self.nodes
        path.write_text(plain.perform("exportepanet", {**layers, "DURATION_H": 240})["OUTPUT"])
        least_m, levels = np.inf, []
        with epanet.opened(path, accuracy=1e-4) as project:
            index = np.array([en.getnodeindex(project, name) for name in nodes[f.NODE_ID]])
            served, tanks = index[self.served].tolist(), index[self.tanks].tolist()
            en.openH(project)
            en.initH(project, 0)
            while True:
                time_s = en.runH(project)
                least_m = min(least_m, *(en.getnodevalue(project, n, en.PRESSURE) for n in served))
                levels.append([en.getnodevalue(project, n, en.HEAD) for n in tanks])
                if en.nextH(project) <= 0:
                    break
        assert time_s == 240 * 3600
        floor_m, top_m = nodes[f.FLOOR_M][self.tanks], nodes[f.OVERFLOW_M][self.tanks]
        return least_m, (np.array(levels) - floor_m) / (top_m - floor_m)

    def _fastest(self, project):
        links = np.array(self._link)[self.is_pipe].tolist()
        return max(en.getlinkvalue(project, link, en.VELOCITY) for link in links)


def confirm_plan(found, folder, outage_people=2000):
    """Asserts every rule of an office, and gives the figures."""
    scheme = Scheme(found, folder)
    pipes, nodes, people = scheme.pipes, scheme.nodes, scheme.people
    assert found["VIOLATIONS"] == 0
    assert min(scheme.people_behind_valves(), default=100) >= 100
    assert scheme.in_series() <= 3

    peak_m, fastest = scheme.at_peak()
    np.testing.assert_allclose(
        peak_m[scheme.served], nodes[f.PRESS_M][scheme.served], atol=ROUNDING_M
    )
    assert peak_m[scheme.served].min() >= 20 - ROUNDING_M and fastest <= 1.51
    rest_m = scheme.at_rest()
    high_pct = 100 * people[rest_m > 60.01].sum() / people.sum()
    assert high_pct <= 4
    for link in np.flatnonzero(scheme.is_pipe):
        assert rest_m[list(scheme.ends[link])].max() <= 10.2 * pipes[f.PN_BAR][link] + 0.01

    tanks = nodes[f.NODE_ID][scheme.tanks]
    assert bulges(pipes) == [] and changes_along_streets(pipes, 110, tanks) == []
    assert set(nodes[f.NODE_ID][scheme.hydrants]) <= fed_by_wide_pipes(pipes, tanks, 95)
    fire_m, fire_ms = scheme.in_fires()
    assert len(scheme.hydrants) and fire_m >= 10 - 2 * ROUNDING_M and fire_ms <= 3.02

    short = scheme.short_by_break()
    assert max(short.values()) <= outage_people

    least_m, filling = scheme.over_ten_days()
    assert least_m >= 20 - ROUNDING_M
    volume_m3 = nodes[f.VOLUME_M3][scheme.tanks]
    assert (filling.min(axis=0) * volume_m3 >= 0.97 * 120).all() and filling.max() <= 1 + 1e-6
    return {
        "tanks": len(tanks),
        "valves": len(scheme.valves),
        "in_series": scheme.in_series(),
        "fewest_behind_valve": min(scheme.people_behind_valves(), default=np.nan),
        "high_pct": high_pct,
        "hydrants": len(scheme.hydrants),
        "fire_m": fire_m,
        "fire_ms": fire_ms,
        "short": max(short.values()),
        "ten_days_m": least_m,
        "cost": np.nansum(pipes[f.COST]),
    }
