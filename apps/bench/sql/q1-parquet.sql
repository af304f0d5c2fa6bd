-- Spark rounds the avg of a decimal to six places, so the means are divided out as doubles.
SELECT l_returnflag, l_linestatus, sum(l_quantity), sum(l_extendedprice),
  sum(l_extendedprice * (1 - l_discount)),
  sum(l_extendedprice * (1 - l_discount) * (1 + l_tax)),
  CAST(sum(l_quantity) AS DOUBLE) / count(*),
  CAST(sum(l_extendedprice) AS DOUBLE) / count(*),
  CAST(sum(l_discount) AS DOUBLE) / count(*),
  count(*)
FROM lineitem
WHERE l_shipdate <= DATE '1998-09-02'
GROUP BY l_returnflag, l_linestatus
ORDER BY l_returnflag, l_linestatus
