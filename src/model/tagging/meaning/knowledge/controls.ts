/** Points that drive something or report its state: dampers, valves, motors, modes and alarms. */
export const CONTROLS = {
  /** Every row that fits is weighed against the others. */
  control: `
    !unit:any|sp freezeStat + alarm status low temp switch static pressure thermostat -> freezeStat sensor
    !unit:any|sp|is:Number filter alarm + DUCT QUANTITY status switch delta high -> filter alarm sensor
    !unit:any|sp|is:Number|alarm filter (status|switch|is:Bool) + DUCT QUANTITY status switch delta high -> filter sensor
    !unit:any|sp|is:Number|QUANTITY filter (DUCT) + DUCT -> filter sensor
    !unit:any|sp alarm|smoke                   -> <alarm>
    !unit:any|sp|speed|MOTOR|cmd|enable|is:output high|low is:Bool -> <alarm>
    !unit:any|sp|speed|MOTOR min|max|limit (QUANTITY) is:Bool is:input -> <alarm>
    damper|on:damper + air zone actuator       -> <damperDuct> air damper <actuatorRole>
    actuator on:terminal !valve|PROCESS|water + air zone -> <damperDuct> air damper <actuatorRole>
    (economizer|outside|exhaust|return) !damper|fan|vfd|speed|valve|enable|mode|status|run|water|is:Bool + air -> <unsaidDamper> <damperDuct> air damper <actuatorRole>
    valve|on:valve + coil zone supply return circuit -> <valve> valve <actuatorRole>
    (water|steam|humidifier) (unit:%|position|percent) !valve|pump|speed|vfd|on:wet + coil -> <valve> valve <actuatorRole> ? device
    freq|unit:freq !MOTOR|vfd|speed|on:motor (elec|phase|on:meter|on:other) + elec phase -> elec [alternating] freq sensor
    !is:Bool + vfd percent speed               -> <driveQuantity> [motor] vfd <driveRole>
    !unit:any occ|presence + zone building switch mode effective unocc -> occupied <occupancyRole>
    !unit:any (mode|hvacMode|economizer)       -> <mode>
    !sp|fan|pump|temp|flow (PROCESS) !unit:other + coil percent zone elec naturalGas compressor load demand position -> <process> <processState>
    !unit:any|sp light|on:light + zone switch stage -> light <running>
    !unit:any|sp|light !on:valve|on:damper (MOTOR|vfd|chiller|boiler|run|status|enable|cmd) + vfd stage -> [motor] [ownFluid] [proof] [vague] <running>`,

  /** A point of many states is mostly the state of a program. Only these can have one. */
  multiState: `
    occ|presence + zone building switch mode effective unocc -> occupied <occupancyRole>
    (mode|hvacMode|economizer)                 -> <mode>
    filter !sp + alarm status DUCT             -> filter sensor
    alarm !mode                                -> <alarm> ? states
    speed !status + vfd                        -> speed [motor] vfd <driveRole>
    (MOTOR|run|enable|cmd) !status|sp + vfd stage -> [motor] [ownFluid] <running> ? states`,

  /** An alarm does not get the markers of what it watches, or filters for that would find it. */
  alarm: `
    + QUANTITY DEVICE PLACE MEDIUM PROCESS MODE high low min max limit watch sensor status run switch delta static speed freq stage circuit phase open position counter presence staticShort isolation wind -> [alarmOwner] alarm <alarmRole>`,

  alarmOwner: `(fan|pump|on:fan|on:pump) -> <motor>`,

  alarmRole: `
    is:output + cmd                            -> sensor ? role
    is:Number                                  -> sensor ? number
    -> sensor`,

  unsaidDamper: `
    (economizer) (unit:%|position|cmd)         -> ? usual-damper
    (economizer) !unit:any|sp                  -> ? usual-damper
    (unit:%|position|cmd)                      -> ? device`,

  damperDuct: `
    (coldDeck|hotDeck|cold|hot) + DUCT         -> <deck>
    on:dualDuct (cool|heat) + DUCT             -> <deck>
    recirculated                               -> return
    return exhaust                             -> return ? place
    (outside) min                              -> <duct>
    (DUCT)                                     -> <duct>
    economizer                                 -> outside
    bypass                                     -> bypass
    on:exhaust|on:return|on:outside on:damper|on:fan -> $ ? by-equip
    on:terminal                                -> discharge ? by-equip
    on:air                                     -> outside ? place
    -> ? place`,

  valve: `
    humidifier steam                           -> humidifier steam
    humidifier                                 -> humidifier
    (water|steam|chilled|condenser|hot|cold|evaporator|domestic|makeup) -> [purpose] <water> [valveProcess]
    naturalGas                                 -> naturalGas [process]
    (PROCESS)                                  -> [purpose] <process>
    on:wet                                     -> [purpose] <water>
    -> [purpose] ? purpose`,

  purpose: `isolation|bypass|mixing -> $`,

  /** At a coil, the water says what the valve does. */
  valveProcess: `
    (PROCESS)                                  -> <process>
    has:chilled !on:wet|has:isolation|has:bypass|has:mixing -> cool
    has:hot !on:wet|has:isolation|has:bypass|has:mixing|has:domestic -> heat`,

  process: `
    reheat + heat                              -> reheat
    cool !heat                                 -> cool
    heat|preheat !cool                         -> heat
    heat cool                                  -> cool ? purpose`,

  actuatorRole: `
    min|max position + sp cmd sensor status percent -> $ sp
    min|max (sp|position|open|is:writable|is:value) !cmd|sensor|is:input + sp position open percent -> $ sp
    open is:value !sp|cmd|sensor|status|position -> sensor ? role
    position|open !sp|cmd|is:output|is:writable + percent sensor status -> sensor ? usual-role
    (sp|sensor|status|cmd|actual|is:input|is:output|is:writable) + position open percent -> <toldRole>
    + percent                                  -> cmd ? usual-role`,

  /** The role that the words or the object give. */
  toldRole: `
    sp (min|max) + sensor status cmd           -> sp
    sp is:output + sensor status cmd           -> cmd
    sp + sensor status cmd                     -> sp ? drive-setpoint
    sensor + status cmd                        -> sensor
    actual (speed) !is:input|is:output|is:value + status cmd -> sensor
    status !is:output + cmd                    -> sensor
    cmd is:input                               -> cmd ? role
    cmd|status|is:output                       -> cmd
    actual|is:input                            -> sensor
    is:writable                                -> cmd`,

  /** The motor that the words or the equip name, with its duct or its water. */
  motor: `
    fan condenser !water + circuit             -> condenser fan
    fan                                        -> <fanDuct> fan
    pump                                       -> <pump>
    compressor + circuit                       -> compressor
    heatWheel|humidifier                       -> $
    on:fan|on:coolingTower                     -> <fanDuct> fan
    on:pump                                    -> <pump>
    (vfd|speed|freq) (water|chilled|condenser) -> <pump>
    (vfd|speed|freq) (on:air|on:terminal|supply|return|exhaust) -> <fanDuct> fan`,

  pump: `
    (steam|on:steam) !water + steam supply return coil circuit -> pump
    + supply return coil circuit zone recirculated -> pump <water>`,

  driveQuantity: `
    unit:freq + freq                           -> freq
    speed|unit:speed                           -> speed
    freq                                       -> freq
    (fan|pump|vfd|on:motor) (unit:%|percent) !run|status|enable -> speed
    (fan|pump|vfd|on:motor) is:Number !unit:any|run|status|enable -> speed
    (fan|pump|vfd|on:motor) unit:% (status)    -> speed
    (vfd) (cmd|sensor) !unit:any|run|status|enable -> speed`,

  /** A drive reports its frequency as its output. */
  driveRole: `
    min|max + sp                               -> $ sp ? bound
    has:freq cmd is:input                      -> sensor
    has:freq cmd !is:output                    -> sensor ? role
    (sp|sensor|status|cmd|actual|is:input|is:output|is:writable) -> <toldRole>
    has:speed                                  -> cmd ? role
    -> sensor ? role`,

  occupancyRole: `
    sp (is:Bool|is:Str|presence|mode)          -> sp
    sp                                         -> sp ? quantity
    (sensor|status|cmd|actual|is:input|is:output|is:writable) -> <toldRole>
    (presence|switch) !mode|effective          -> sensor
    (mode|effective|unocc) !is:value           -> sensor
    (mode|effective|unocc)                     -> sp ? role
    -> sensor ? role`,

  mode: `
    economizer (sensor|status|is:input) (mode|enable|status) !is:Number + mode enable -> economizing <toldRole>
    economizer mode|enable !is:Number + cmd    -> economizing cmd
    hvacMode status|is:input + mode cmd zone   -> hvacMode sensor
    hvacMode + mode cmd sp zone                -> hvacMode sp
    mode !fan|pump                             -> hvacMode sp ? mode`,

  /** Heating and cooling as such, where no valve is named. */
  processState: `
    enable + stage                             -> enable <commandRole>
    stage|run is:Number !unit:%                -> run <processRole> ? number
    stage|run|is:Bool                          -> run <processRole>
    -> <processRole>`,

  processRole: `
    (sensor|status|cmd|actual|is:input|is:output|is:writable) -> <toldRole>
    (demand|load) !unit:%                      -> cmd ? subject
    unit:%|on:terminal                         -> cmd
    -> cmd ? role`,

  commandRole: `
    (sensor|status|cmd|actual|is:input|is:output|is:writable) -> <toldRole>
    -> cmd`,

  ownFluid: `on:wet + water steam hot chilled condenser`,

  /** A motor's status is often a switch for its pressure, its flow or its current. */
  proof: `(status|is:input) has:fan|has:pump + delta pressure current power elec switch flow`,

  vague: `
    is:Number                                  -> ? number
    !has:MOTOR|run|enable|on:any               -> ? subject
    (output) !has:MOTOR|run|enable             -> ? subject
    !has:MOTOR|run|enable|status|is:Bool|on:wet -> ? subject`,

  running: `
    enable + run                               -> enable <commandRole>
    (sensor|status|cmd|actual|is:input|is:output|is:writable) + run -> run <toldRole>
    + run                                      -> run sensor ? role`,
};
