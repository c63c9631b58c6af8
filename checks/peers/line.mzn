% A simple line, after Bukchin and Raviv (2018): a station per task, with windows and precedence.
% The loads are packed as bins, or for a solver that learns clauses as a cumulative resource.
include "bin_packing_load.mzn";
include "cumulative.mzn";

bool: learns;
bool: seeks_cycle;
int: fewest_stations;
int: stations;
int: shortest_cycle;
int: longest_cycle;
array[int] of int: time;
array[int] of int: earliest;
array[int] of int: stations_from;
array[int] of int: earlier;
array[int] of int: later;

set of int: TASK = index_set(time);
array[TASK] of var 1..stations: station;
var shortest_cycle..longest_cycle: cycle;
var fewest_stations..stations: used;

constraint forall(task in TASK)(station[task] > earliest[task]);
constraint forall(task in TASK)(station[task] + stations_from[task] - 1 <= used);
constraint forall(arc in index_set(earlier))(station[earlier[arc] + 1] <= station[later[arc] + 1]);
constraint
  if learns then
    cumulative(station, [1 | task in TASK], time, cycle)
  else
    let { array[1..stations] of var 0..longest_cycle: load } in
    bin_packing_load(load, station, time) /\ forall(each in load)(each <= cycle)
  endif;

array[int] of int: longest_first = reverse(arg_sort(time));
solve
  :: int_search([station[task] | task in longest_first], smallest, indomain_min)
  minimize if seeks_cycle then cycle else used endif;

output [join(" ", [show(each - 1) | each in station])];
