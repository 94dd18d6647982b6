module Units : sig
  type length = { amount : float }
  exception Overflow of length
  val metres : float -> length
  external magnitude : length -> float = "%identity"
  module Metric : sig
    val zero : length
    val add : length -> length -> length
  end
  module Short = Metric
end
open Units
val origin : length
