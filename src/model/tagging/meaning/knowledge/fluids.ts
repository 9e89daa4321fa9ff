/** Which fluid a point is about, and where in it. */
export const FLUIDS = {
  inAir: `
    atmospheric + air outside                  -> weather atmospheric
    has:temp coil|preheat + air discharge supply -> <coilProcess> <coilSide> air ? coil
    + air static duct fan                      -> <airPlace> air [airDetail] [shortStatic] [airSetpoint] [station]`,

  coilProcess: `
    cool + PROCESS                             -> cooling
    + PROCESS                                  -> heating`,

  coilSide: `
    entering|leaving                           -> $
    -> leaving`,

  /** Where the words name no duct, the equip and the quantity show the place. */
  airPlace: `
    (coldDeck|hotDeck|cold|hot) !outside|zone|on:wet + DUCT -> <deck>
    on:dualDuct has:flow (cool|heat) !min|max + DUCT -> <deck>
    filter has:pressure + DUCT                 -> filter delta
    (outside) has:sensor + min building        -> <duct>
    (DUCT) + building                          -> <duct>
    zone|building|thermostat has:flow on:terminal -> discharge
    zone|building|thermostat                   -> zone
    on:fan on:exhaust|on:return                -> <fanDuct>
    duct|static                                -> discharge
    economizer                                 -> economizer ? place
    on:weather                                 -> outside ? by-equip
    (fan|on:fan) on:exhaust|on:return|on:supply|on:HANDLER -> <fanDuct>
    has:flow|has:pressure|has:velocity on:terminal|on:air -> discharge ? by-equip
    has:flow|has:pressure|has:velocity         -> discharge ? place
    on:terminal                                -> zone ? by-equip
    has:sp (MODE|heat|cool)                    -> zone ? usual-place
    has:GAS !on:air                            -> zone ? usual-place
    has:wetBulb|has:enthalpy                   -> outside ? place
    has:temp has:sp on:air                     -> discharge ? place
    -> zone ? place`,

  /** On a dual-duct box, heating and cooling name the decks too. */
  deck: `
    coldDeck|cold                              -> coldDeck
    hotDeck|hot                                -> hotDeck
    cool                                       -> coldDeck
    heat                                       -> hotDeck`,

  duct: `
    flue + exhaust                             -> flue
    exhaust on:boiler                          -> flue
    mixed + duct                               -> mixed
    outside + duct entering economizer         -> outside
    return extract (fan) !on:HANDLER + duct    -> exhaust
    return + duct                              -> return
    exhaust + duct                             -> exhaust
    supply|discharge + leaving duct zone       -> discharge
    leaving + duct                             -> discharge
    entering + duct                            -> inlet`,

  /** A duct's or a room's pressure is always measured against something, so it has no delta. */
  airDetail: `
    has:GAS + level                            -> concentration
    has:dewPoint|has:wetBulb + temp
    has:pressure delta has:discharge on:terminal -> ? place
    has:pressure + delta
    delta !has:sp                              -> delta`,

  /** SP is a static pressure only if something speaks for one. */
  shortStatic: `
    staticShort (unit:pressure|duct|sp)
    staticShort is:input !unit:any|on:terminal`,

  airSetpoint: `has:sp + presence mode -> [season] [occupancyMode] [bound] [effective]`,

  season: `
    cool                                       -> cooling
    heat|reheat                                -> heating`,

  occupancyMode: `MODE -> $`,

  bound: `
    min|max has:flow                           -> $
    min|max (sp) !heat|cool                    -> $
    min|max                                    -> $ ? bound
    high                                       -> max ? bound
    low                                        -> min ? bound`,

  /** The actual one of a zone's setpoints is the effective one. */
  effective: `
    effective has:MODE|has:min|has:max
    effective                                  -> effective
    actual has:zone has:temp has:cooling|has:heating !has:MODE|has:min|has:max -> effective`,

  station: `on:weatherStation has:outside has:sensor -> weather`,

  /** The duct of a fan, also by the name of an equip that is one. */
  fanDuct: `
    (DUCT) + air                               -> <duct>
    on:exhaust|on:return on:fan + air          -> $
    on:supply on:fan + air                     -> discharge
    on:HANDLER + air                           -> discharge ? by-equip
    + air zone`,

  inWater: `+ building pump coil circuit zone tank -> <water> <pipe> [waterSetpoint]`,

  water: `
    steam + water                              -> steam
    domestic hot|cold + water heat             -> domestic <tapWater> water
    domestic + water                           -> domestic water
    condenser + water                          -> condenser water
    chilled|evaporator|cold|cool + water       -> chilled water
    makeup + water                             -> makeup water
    hot|heat|reheat|preheat + water            -> hot water
    on:steam !water                            -> steam ? by-equip
    on:domestic on:hot + water                 -> domestic hot water ? by-equip
    on:domestic|on:chilled|on:condenser|on:hot + water -> $ water ? by-equip
    on:water|has:volume|has:pump + water       -> water
    + water                                    -> water ? which-water`,

  tapWater: `hot|cold -> $`,

  /** A plant's supply leaves it, and enters a coil. The British call a supply the flow. */
  pipe: `
    delta + PIPE                               -> delta
    entering|leaving|bypass + supply return    -> $
    return                                     -> <returning>
    supply|discharge has:temp + flow           -> <supplying>
    supply|discharge                           -> <supplying>
    flow has:temp                              -> <supplying>
    !has:temp
    (tank|on:tank)
    has:sp                                     -> <supplying> ? usual-place
    -> <supplying> ? pipe`,

  /** Condenser water is supplied to the chiller, by the tower. */
  supplying: `
    has:condenser !on:coolingTower             -> entering
    on:air|on:terminal                         -> entering
    -> leaving`,

  returning: `
    has:condenser !on:coolingTower             -> leaving
    on:air|on:terminal                         -> leaving
    -> entering`,

  waterSetpoint: `
    min|max has:sp                             -> $ ? bound
    effective has:sp                           -> effective`,
};
