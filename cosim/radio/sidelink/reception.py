"""One subframe on the air: what each station measures, which control messages it reads, and which packets."""

import numpy as np

from cosim.base.arrays import Floats, Ints, Record, Records, inner
from cosim.base.streams import uniform
from cosim.radio import curves
from cosim.radio.sidelink.state import (
    BELOW_THRESHOLD,
    BY_NOISE,
    COLLISION,
    HALF_DUPLEX,
    LEFT,
    RECEIVED,
    SUBFRAME_NS,
    LevelBuffer,
    counter_range,
    window,
)
from cosim.radio.sidelink_formats import CONTROL_BLOCKS, SUBCHANNEL_BLOCKS

_CONTROL_SINR = 1.0  # a control message is decoded from 0 dB, as in WiLabV2Xsim


@inner
def row_of(buffer: LevelBuffer, subframe: int) -> int:
    """The row of a subframe's levels, which are blank when it is first asked for."""
    levels, holds = buffer
    row = subframe % len(levels)
    if holds[row] != subframe:
        holds[row] = subframe
        levels[row] = 0
    return row


@inner
def radiate(levels: Records, links: Records, level: float, spectrum: Records) -> None:
    """Add a packet to what its receivers measure in each sub-channel."""
    for channel in range(len(spectrum)):
        share = spectrum[channel]
        column = levels[:, channel]
        for index in range(len(links) if share else 0):
            link = links[index]
            column[np.uint32(link["station"])] += np.float32(link["power"] * level) * share


@inner
def boost(excesses: Floats, links: Records, level: float) -> None:
    """Note the part of a sub-channel's level that is the boost of a control message, and lies in its blocks alone."""
    for link in links:
        excesses[np.uint32(link["station"])] += link["power"] * level


@inner
def measure(
    pool: Record, nodes: Records, levels: Records, excesses: Floats, packet: Record, links: Records, level: float
) -> None:
    """Work out each link's SINR, and whether the control message is decoded. `excesses` are of the first sub-channel.

    The data's interference is the mean over the packet's sub-channels.
    """
    now = pool["now_ns"] // SUBFRAME_NS - 1
    start = int(packet["start"])
    width = int(packet["width"])
    sensitivity = pool["sensitivity"]
    for index in range(len(links)):  # without branches, which fading makes unpredictable
        link = links[index]
        station = np.uint32(link["station"])
        listens = nodes[station]["sending"] != now
        tries = listens & (link["power"] >= sensitivity)
        own = np.float32(link["power"] * level)
        in_data = np.float32(levels[station, np.uint32(start)] - excesses[station])
        in_control = in_data + excesses[station] * (SUBCHANNEL_BLOCKS / CONTROL_BLOCKS)
        control = own * pool["boost"]
        link["informed"] = tries & (control >= _CONTROL_SINR * (1 + in_control - control))
        others = max(float(in_data - own), 0.0)
        for channel in range(start + 1, start + width):
            others += max(levels[station, np.uint32(channel)] - own, 0.0)
        link["loss"] = HALF_DUPLEX + listens * (BELOW_THRESHOLD - HALF_DUPLEX) + tries * (BY_NOISE - BELOW_THRESHOLD)
        link["snr"] = own * tries
        link["sinr"] = np.float64(own) * width / (width + others) * tries


@inner
def announce(claims: Records, packet: Record, links: Records, start: int) -> None:
    """Those who decoded a packet's control message note a claim from the sub-channel `start` on."""
    for link in links:
        own = link["snr"]
        station = np.uint32(link["station"])
        if link["informed"]:
            for channel in range(start, start + packet["width"]):
                claims[station, np.uint32(channel)] = max(claims[station, np.uint32(channel)], own)


@inner
def introduce(pool: Record, node: Record, claims: LevelBuffer, links: Records, level: float, draws: int) -> None:
    """Make a station's first reservation known at once, as if it had held it before it appeared.

    Otherwise all who start together would choose unaware of each other, and collide for many seconds. A neighbour
    stays unaware as often as two stations in the steady state have chosen within one window of each other.
    """
    fewest_uses, most_uses = counter_range(node)
    lifetime = node["period"] * (fewest_uses + most_uses) / 2 / (1 - pool["keep_probability"])
    unaware = window(pool, node) / lifetime
    weakest = max(pool["sensitivity"], _CONTROL_SINR / (level * pool["boost"]))
    for copy in range(2 if node["gap"] else 1):
        row = claims[0][row_of(claims, node["used"] + copy * node["gap"])]
        start = node["repeat_start"] if copy else node["start"]
        for link in links:
            station = link["station"]
            if link["power"] >= weakest and uniform(draws, 2 * station + 1) >= unaware:
                for channel in range(start, start + node["width"]):
                    row[station, channel] = max(row[station, channel], link["power"] * level)


@inner
def combine(nodes: Records, repeat: Records, earlier: Records) -> int:
    """Add the first copy's SINR to the repeat's. Move the links that it alone had to its front, and count them."""
    for index in range(len(repeat)):
        nodes[repeat[index]["station"]]["link"] = index + 1
    alone = 0
    for index in range(len(earlier)):
        link = earlier[index]
        place = nodes[link["station"]]["link"]
        if place:
            twin = repeat[place - 1]
            twin["sinr"] += link["sinr"]
            twin["snr"] += link["snr"]
            twin["loss"] = max(twin["loss"], link["loss"])
        else:
            earlier[alone] = link
            alone += 1
    for index in range(len(repeat)):
        nodes[repeat[index]["station"]]["link"] = 0
    return alone


@inner
def decode(
    pool: Record,
    nodes: Records,
    packet: Record,
    links: Records,
    error_rates: Floats,
    start_ns: int,
    room: tuple[Ints, Ints],
    outcomes: Ints,
) -> int:
    """Put the stations that receive a packet into `room`, with their powers if it keeps any. Return their count."""
    receivers, powers = room
    heard = 0
    for link in links:
        outcome = link["loss"]
        if nodes[np.uint32(link["station"])]["joined_ns"] > start_ns:
            outcome = LEFT
        elif outcome == BY_NOISE:
            draw = uniform(packet["draws"], 2 * link["station"] + 1)
            if draw >= curves.read(error_rates, link["sinr"]):
                outcome = RECEIVED
                receivers[heard] = link["station"]
                if len(powers):
                    powers[heard] = link["power"]
                heard += 1
            elif draw >= curves.read(error_rates, link["snr"]):  # the same draw, on an empty channel
                outcome = COLLISION
        row = 0
        if len(outcomes) > 1:
            row = min(int(np.sqrt(link["distance_m2"]) / pool["bin_m"] + 0.5), len(outcomes) - 1)
        outcomes[np.uint32(row), np.uint32(outcome)] += packet["counted"]
    return heard
