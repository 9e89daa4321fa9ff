/** Points that are a quantity of something, and their setpoints. */
export const READINGS = {
  /** Every row that fits is weighed against the others. */
  number: `
    QUANTITY                                   -> $ <reading>
    unit:QUANTITY                              -> $ <reading> ? by-unit
    volume (air|outside|supply|unit:flow|unit:%) -> flow <reading>
    volume flow                                -> flow <reading>
    power unit:energy + energy                 -> energy <reading>
    energy|load unit:power + power             -> power <reading>
    energy unit:volume                         -> volume <reading>
    level unit:illuminance                     -> illuminance <reading>
    !unit:any !QUANTITY !DRIVEN                -> <unsaidQuantity> <reading>
    (sp) (output) !unit:any|QUANTITY|DEVICE|speed|position -> <unsaidQuantity> <reading>
    wind direction + outside                   -> weather wind direction sensor
    wind speed|velocity|unit:velocity + outside -> weather wind speed sensor
    thd|imbalance|angle + elec phase total     -> $ <distorted> elec [alternating] [conductor] sensor`,

  /** A setpoint, or a place in a fluid, mostly leaves its temperature unsaid. */
  unsaidQuantity: `
    (demand) !heat !cool                       -> power ? quantity
    (filter) (delta)                           -> pressure
    (delta|steam) !filter                      -> pressure ? quantity
    (min|max) on:terminal !sp                  -> flow ? quantity
    (sp) (on:terminal|zone|heat|cool|discharge|mixed|water|thermostat|MODE) -> temp ? usual-quantity
    (sp) !filter                               -> temp ? quantity
    (DUCT) (air|water) !filter                 -> temp ? quantity`,

  reading: `-> <readingRole> <subject>`,

  readingRole: `
    sp !min|max|high|low + cmd sensor status reset -> sp
    sp + cmd sensor status                     -> sp
    reset !min|max|high|low                    -> sp ? reset
    sensor                                     -> sensor
    status (unit:any|is:Number)                -> sensor
    status                                     -> sensor ? switch
    is:input                                   -> sensor
    has:ELECTRIC !is:output + cmd              -> sensor
    (min) (outside) !is:value|is:output        -> sensor ? minimum
    (min|max|MODE)                             -> sp ? usual-setpoint
    (effective) !actual (heat|cool|flow|is:writable) -> sp ? usual-setpoint
    cmd                                        -> sp ? commanded
    is:output                                  -> sp ? commanded
    is:writable is:value                       -> sensor ? writable
    is:writable                                -> sp ? writable
    -> sensor`,

  /** What the quantity is of. The words count first, then the unit, then the equip. */
  subject: `
    has:ELECTRIC                               -> <supplied>
    has:OF_AIR                                 -> <inAir>
    has:illuminance + light level zone outside -> light
    has:irradiance + outside                   -> weather solar
    has:precipitation + outside                -> weather
    has:load|has:efficiency on:wet + heat cool
    has:load|has:efficiency                    -> ? subject
    has:level light|on:light + zone            -> light
    has:level (water|WATER_WORD|on:wet)        -> <water>
    has:level|has:direction                    -> ? subject
    refrig                                     -> <refrigerant>
    has:pressure (condenser|evaporator) !water|delta|PIPE|on:plant|on:coolingTower -> <refrigerant>
    (condenser) on:air !water|air|PIPE         -> <refrigerant>
    (evaporator) on:air !water                 -> <inAir>
    (discharge) (compressor|circuit|on:chiller) !air|water -> <refrigerant>
    naturalGas !flue|exhaust                   -> naturalGas
    on:naturalGas on:meter                     -> naturalGas
    (water|steam|has:volume)                   -> <inWater>
    has:temp (flow) !air                       -> <inWater>
    on:wet (PIPE) !AIR_WORD                    -> <inWater>
    (AIR_WORD|zone)                            -> <inAir>
    (WATER_WORD|unit:water)                    -> <inWater>
    unit:air                                   -> <inAir>
    on:wet                                     -> <inWater>
    has:temp (coil) (return)                   -> <inWater>
    on:air|on:terminal|on:weather              -> <inAir>
    (heat|cool|hot|cold) (PIPE) !has:sp        -> <inWater> ? fluid
    (PIPE)                                     -> <inAir> ? fluid
    -> <inAir>`,

  refrigerant: `
    condenser|evaporator + circuit compressor  -> $ refrig
    discharge + circuit compressor             -> discharge refrig ? place
    + circuit compressor                       -> refrig ? place`,

  /** Electricity, gas, heat and cold. */
  supplied: `
    naturalGas|on:naturalGas !on:boiler + demand building -> naturalGas
    has:power|has:energy thermal|unit:thermal + demand building -> <heatCarrier>
    has:power|has:energy (on:wetMeter|water|steam|heat|cool) !elec|MOTOR|light|on:fan|on:pump|on:elec + demand building -> <heatCarrier>
    + elec vfd building cmd phase              -> [consumer] [way] elec [alternating] [share] [demand] [conductor]`,

  heatCarrier: `
    steam|on:steam                             -> steam
    (heat|cool) !water|on:wet                  -> <water> thermal ? fluid
    (chilled|hot|cold|condenser|domestic|heat|cool|on:chilled|on:hot|on:condenser) -> <water> thermal
    + water                                    -> thermal`,

  consumer: `
    fan|on:fan                                 -> [fanDuct] fan
    pump|on:pump + MEDIUM heat cool            -> pump
    compressor + circuit                       -> compressor
    light                                      -> lighting`,

  way: `import|export -> $`,

  alternating: `
    dc                                         -> dc
    on:meter                                   -> ac`,

  share: `
    reactive|unit:reactive !has:pf             -> reactive
    apparent|unit:apparent !has:pf             -> apparent
    has:pf + apparent
    has:power|has:energy has:ac                -> active
    has:current|has:volt has:ac                -> magnitude`,

  demand: `demand has:power + max -> demand`,

  conductor: `
    neutral has:current                        -> neutral
    + neutral`,

  distorted: `
    current|volt                               -> $
    -> current ? quantity`,
};
