/**
 * What shows a point to be none of the standard's, with its usual role. A row is held against the meanings that the best
 * reading leaves unexplained: with the markers of its point, a limit or an offset would be found in place of that.
 */
export const NON_STANDARD = `
  override                                     -> cmd ? override
  request                                      -> sensor ? request
  counter|watch|period                         -> sensor ? detail
  tuning|loop|setting|limit|deadband|reset     -> sp ? parameter
  alarm unit:any|is:Number|has:sp              -> sp ? parameter
  high|low !is:Bool|is:input has:QUANTITY      -> sp ? parameter
  delta has:sp                                 -> sp ? parameter
  min|max has:ELECTRIC                         -> sensor ? detail
  min|max !is:Bool|is:input                    -> sp ? parameter
  unit:time !has:QUANTITY                      -> sp ? parameter`;
