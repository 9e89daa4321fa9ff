import type { Clues, Proposal, Role } from "./clues";
import { deckOf, ductSectionOf, fanSectionOf, waterOf } from "./fluids";

// Points that drive something or report its state: dampers, valves, motors, modes and alarms.

/** What a doubt says where the words leave it open whether a point commands or reports. */
export const ROLE_IS_OPEN = "nothing says whether it is a command or its feedback";

/** The role that the words or the object give. */
function toldRole(clues: Clues): Role | undefined {
  const { io, isWritable } = clues.setting;
  const said = clues.takeAll("sensor", "status", "cmd");
  if (clues.take("sp"))
    return clues.has("min", "max")
      ? "sp"
      : clues.guess("sp", "a drive is mostly commanded, and has no setpoint");
  if (
    said.includes("sensor") ||
    (io === undefined && clues.has("speed") && clues.take("actual")) ||
    (said.includes("status") && io !== "output")
  )
    return "sensor";
  if (said.length > 0 || io === "output") return "cmd";
  return io === "input" || clues.take("actual") ? "sensor" : isWritable ? "cmd" : undefined;
}

function actuatorRole(clues: Clues): Proposal {
  const isPosition = clues.take("position", "open");
  clues.take("percent");
  const isLimit = clues.has("sp") || isPosition !== undefined || clues.setting.isWritable;
  const limit = clues.take("min", "max");
  if (limit && isLimit && !clues.has("cmd", "sensor") && clues.setting.io !== "input") {
    clues.take("sp");
    return [limit, "sp"];
  }
  const told = toldRole(clues);
  if (told) return [told];
  return [
    isPosition
      ? clues.infer("sensor", "a position is reported")
      : clues.infer<Role>("cmd", "a bare actuator is its command"),
  ];
}

function damperPoint(clues: Clues): Proposal | undefined {
  const { equip, unit, kind } = clues.setting;
  const isImplied =
    clues.has("economizer", "outside", "exhaust", "return") &&
    kind !== "Bool" &&
    kind !== "Str" &&
    !clues.has("fan", "vfd", "speed", "valve", "enable", "mode", "status", "run", "water");
  const isTerminals =
    equip.side === "terminal" &&
    clues.has("actuator") &&
    !clues.has("valve", "heat", "reheat", "cool", "water");
  if (!clues.take("damper") && !isTerminals) {
    if (
      !isImplied ||
      !(
        unit === "%" ||
        clues.has("position", "cmd") ||
        (clues.has("economizer") && unit === undefined && !clues.has("sp"))
      )
    )
      return undefined;
    if (clues.has("economizer")) clues.infer(0, "an economizer is driven by its damper", 0.5);
    else clues.guess(0, "no word names a damper");
  }
  const deck = deckOf(clues, equip.type === "dualDuct");
  const section = ductSectionOf(clues) ?? (clues.take("economizer") && "outside") ?? clues.take("bypass");
  clues.takeAll("air", "zone");
  const usual = (): string | undefined =>
    equip.side === "terminal"
      ? "discharge"
      : clues.guess(equip.side === "air" ? "outside" : undefined, "no word says which damper");
  return [deck ?? section ?? usual(), "air", "damper", ...actuatorRole(clues)];
}

function valvePoint(clues: Clues): Proposal | undefined {
  const { side } = clues.setting.equip;
  const isImplied =
    clues.has("water", "steam", "humidifier") &&
    (clues.setting.unit === "%" || clues.has("position", "percent")) &&
    !clues.has("pump", "speed", "vfd") &&
    side !== "water";
  if (!clues.take("valve")) {
    if (!isImplied) return undefined;
    clues.guess("valve", "no word names a valve");
  }
  const purpose = clues.take("isolation", "bypass", "mixing");
  clues.takeAll("coil", "zone", "supply", "return");
  if (clues.take("humidifier")) return ["humidifier", clues.take("steam"), "valve", ...actuatorRole(clues)];
  const process = clues.take("cool", "reheat", "preheat", "heat")?.replace("pre", "");
  const fluid =
    clues.has("water", "steam", "chilled", "condenser", "hot", "cold", "evaporator") ||
    (side === "water" && !process)
      ? waterOf(clues)
      : [];
  const atCoil =
    side === "water" || purpose
      ? undefined
      : fluid.includes("chilled")
        ? "cool"
        : fluid.includes("hot")
          ? "heat"
          : undefined;
  if (!process && fluid.length === 0) clues.guess(0, "no word says what the valve is for");
  return [...fluid, process ?? atCoil, purpose, "valve", ...actuatorRole(clues)];
}

/** The motor that the words or the equip name, with its duct or its water. */
function motorOf(clues: Clues): Proposal | undefined {
  const { type, side } = clues.setting.equip;
  const isDriven = clues.has("vfd", "speed", "freq");
  const own = type === "coolingTower" ? "fan" : type === "fan" || type === "pump" ? type : undefined;
  const ofDrive =
    isDriven &&
    (clues.has("water")
      ? "pump"
      : (side === "air" || side === "terminal" || clues.has("supply", "return", "exhaust")) && "fan");
  const motor =
    clues.take("fan", "pump", "compressor", "heatWheel", "humidifier") ?? own ?? (ofDrive || undefined);
  if (motor === "fan") return [...fanSectionOf(clues), "fan"];
  if (motor !== "pump") return motor === undefined ? undefined : [motor];
  const fluid = waterOf(clues);
  clues.takeAll("supply", "return", "coil");
  return [...(fluid.at(-1) === "water" ? fluid : []), "pump"];
}

function speedPoint(clues: Clues): Proposal | undefined {
  const { unit, unitMeaning, kind, equip } = clues.setting;
  if (kind === "Bool") return undefined;
  const isMotor = clues.has("fan", "pump", "vfd") || equip.type === "fan" || equip.type === "pump";
  const isAnalog =
    unit === "%" ||
    clues.has("percent") ||
    (kind === "Number" && unit === undefined) ||
    (clues.has("vfd") && clues.has("cmd", "sensor"));
  const isImplied = isMotor && isAnalog && !clues.has("run", "status", "enable");
  const said = clues.take("speed", "freq");
  if (!said && !isImplied && unitMeaning !== "freq" && unitMeaning !== "speed") return undefined;
  const quantity = unitMeaning === "freq" ? "freq" : (said ?? "speed");
  if (
    quantity === "freq" &&
    !isMotor &&
    (equip.side === "meter" || clues.has("elec") || equip.side === "other")
  )
    return [clues.take("elec") ?? "elec", "freq", "sensor"];
  const motor = motorOf(clues) ?? [];
  clues.takeAll("vfd", "percent", "speed");
  const limit = clues.take("min", "max");
  if (limit) return [...motor, "vfd", quantity, limit, clues.take("sp") ?? "sp"];
  // A drive reports its frequency as its `output`.
  const role =
    quantity === "freq" && clues.setting.io !== "output" && clues.take("cmd")
      ? clues.guess("sensor", ROLE_IS_OPEN)
      : toldRole(clues);
  return [
    ...motor,
    "vfd",
    quantity,
    role ?? clues.guess(quantity === "speed" ? "cmd" : "sensor", ROLE_IS_OPEN),
  ];
}

function alarmPoint(clues: Clues): Proposal | undefined {
  const { kind, unit } = clues.setting;
  if (unit !== undefined || clues.has("sp")) return undefined;
  const isLimit =
    kind !== "Number" && clues.has("high", "low") && (kind === "Bool" || !clues.has("fan", "speed"));
  const said = clues.take("alarm", "smoke");
  if (clues.take("freezeStat")) {
    clues.takeAll("status", "low", "temp", "switch", "static", "pressure");
    return ["freezeStat", "sensor"];
  }
  if (
    clues.has("filter") &&
    kind !== "Number" &&
    (said || clues.has("status", "switch") || kind === "Bool")
  ) {
    clues.takeAll(...clues.unused.filter((meaning) => meaning !== "aside"));
    return ["filter", said && "alarm", "sensor"];
  }
  if (!said && !(isLimit && kind === "Bool")) return undefined;
  // An alarm does not get the markers of what it watches, or filters for that would find it.
  const isOwn =
    clues.has("fan", "pump") || clues.setting.equip.type === "pump" || clues.setting.equip.type === "fan";
  const motor = isOwn ? motorOf(clues) : [];
  clues.takeAll(...clues.unused.filter((meaning) => !["enable", "cmd"].includes(meaning)));
  return [...(motor ?? []), "alarm", "sensor"];
}

function occupancyPoint(clues: Clues): Proposal | undefined {
  const { unit, io } = clues.setting;
  if (unit !== undefined || !clues.take("occ", "presence")) return undefined;
  const isSensed =
    (clues.take("presence") ?? clues.take("switch")) !== undefined && !clues.has("mode", "cmd", "effective");
  const isMode = clues.takeAll("mode", "effective", "unocc").length > 0;
  clues.takeAll("zone", "building", "occ", "switch");
  if (clues.take("sp")) return ["occupied", "sp"];
  const role = toldRole(clues) ?? (isSensed || (isMode && io === undefined) ? "sensor" : undefined);
  return ["occupied", role ?? clues.guess(isMode ? "sp" : "sensor", ROLE_IS_OPEN)];
}

function modePoint(clues: Clues): Proposal | undefined {
  if (clues.setting.unit !== undefined) return undefined;
  if (clues.has("economizer") && clues.has("mode", "enable", "status") && clues.setting.kind !== "Number") {
    clues.takeAll("economizer", "mode", "enable");
    return ["economizing", toldRole(clues) ?? "cmd"];
  }
  if (clues.take("hvacMode"))
    return [
      "hvacMode",
      clues.takeAll("mode", "cmd", "sp", "status", "zone").includes("status") ? "sensor" : "sp",
    ];
  return clues.take("mode") && !clues.has("fan", "pump")
    ? clues.guess(["hvacMode", "sp"], "a mode can be many things")
    : undefined;
}

/** Heating and cooling as such, where no valve is named. */
function processPoint(clues: Clues): Proposal | undefined {
  const { kind, unit } = clues.setting;
  if (clues.has("sp", "fan", "pump", "temp", "flow") || (unit !== undefined && unit !== "%"))
    return undefined;
  const process = clues.take("reheat", "preheat", "cool", "heat")?.replace("pre", "");
  if (!process) return undefined;
  clues.takeAll("coil", "percent", "zone", "elec", "heat", "compressor", "load", "demand", "position");
  if (clues.take("enable")) return [process, "enable", toldRole(clues) ?? "cmd"];
  const isSwitched = clues.takeAll("stage", "run").length > 0 || kind === "Bool";
  return [
    process,
    isSwitched && "run",
    toldRole(clues) ??
      (unit === "%" || clues.setting.equip.side === "terminal" ? "cmd" : clues.guess("cmd", ROLE_IS_OPEN)),
  ];
}

function runPoint(clues: Clues): Proposal | undefined {
  const { unit, kind, equip } = clues.setting;
  if (unit !== undefined || clues.has("sp")) return undefined;
  const isLight = clues.take("light") ?? (equip.type === "light" || undefined);
  const isNamed = clues.has(
    "fan",
    "pump",
    "compressor",
    "heatWheel",
    "humidifier",
    "vfd",
    "chiller",
    "boiler",
  );
  if (!isLight && !isNamed && !clues.has("run", "status", "enable", "cmd")) return undefined;
  const motor = isLight ? ["light"] : (motorOf(clues) ?? []);
  // A fan's status is often a switch for its pressure, its flow or its current.
  if (clues.has("status")) clues.takeAll("delta", "pressure", "current", "elec", "switch");
  clues.takeAll("vfd", "run", "stage", ...(isLight ? ["zone", "switch"] : []));
  if (equip.side === "water") clues.takeAll("water", "steam", ...equip.traits);
  if (kind === "Number" || (motor.length === 0 && !clues.has("run", "enable") && equip.type === ""))
    clues.guess(0, "no word says what runs");
  if (clues.take("enable")) return [...motor, "enable", toldRole(clues) ?? "cmd"];
  return [...motor, "run", toldRole(clues) ?? clues.guess("sensor", ROLE_IS_OPEN)];
}

/** Each proposes a point, if the words allow one of its kind. */
export const CONTROLLED_POINTS = [
  alarmPoint,
  damperPoint,
  valvePoint,
  speedPoint,
  occupancyPoint,
  modePoint,
  processPoint,
  runPoint,
];

/** A point of many states is mostly the state of a program. Only these can have one. */
export const MULTI_STATE_POINTS = [
  occupancyPoint,
  modePoint,
  (clues: Clues) => (clues.has("status") ? undefined : (speedPoint(clues) ?? runPoint(clues))),
];
