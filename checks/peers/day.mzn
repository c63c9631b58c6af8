% Car sequencing as in CSPLib: a model per position, the demands, and a sum per window.
% Where the length is sought, model 0 stands for an empty position at the end.
include "global_cardinality.mzn";

bool: learns;
bool: seeks_length;
array[int] of int: demand;
array[int] of int: most;
array[int] of int: window;
array[int] of int: needs;

int: cars = sum(demand);
set of int: MODEL = index_set(demand);
set of int: OPTION = index_set(most);
array[0..card(MODEL), OPTION] of int: has_option =
  array2d(0..card(MODEL), OPTION, [0 | option in OPTION] ++ needs);
array[1..cars] of var bool2int(not seeks_length)..card(MODEL): model;
array[OPTION, 1..cars] of var 0..1: has =
  array2d(OPTION, 1..cars, [has_option[model[at], option] | option in OPTION, at in 1..cars]);

function var int: load(int: option, int: last) =
  sum(at in max(1, last - window[option] + 1)..min(cars, last))(has[option, at]);

array[MODEL] of var 0..cars: built;
constraint global_cardinality(model, [each | each in MODEL], built);
constraint forall(each in MODEL)(built[each] <= demand[each] /\ (seeks_length \/ built[each] = demand[each]));
constraint seeks_length -> forall(at in 2..cars)(model[at - 1] = 0 -> model[at] = 0);
constraint seeks_length -> forall(option in OPTION, last in 1..cars)(load(option, last) <= most[option]);

var int: cost =
  if seeks_length then
    sum(at in 1..cars)(model[at] = 0)
  else
    sum(option in OPTION, last in 1..cars + window[option] - 1)(max(0, load(option, last) - most[option]))
  endif;

% The options that are most in demand go first, as in Smith (1996).
array[int] of int: tightest_first = reverse(arg_sort(
  [sum(each in MODEL)(demand[each] * has_option[each, option]) * window[option] div max(1, most[option])
    | option in OPTION]));
solve
  :: int_search(
    [
      if step = 0 then bool2int(model[at] > 0)
      else bool2int(has[tightest_first[step], at] = 1 /\ load(tightest_first[step], at) <= most[tightest_first[step]]) endif
      | at in 1..cars, step in 0..card(OPTION)
    ] ++ model,
    input_order, indomain_max)
  minimize cost;

output [join(" ", [show(each - 1) | each in model])];
