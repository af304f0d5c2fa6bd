SELECT year(o_orderdate), month(o_orderdate), count(*), sum(o_totalprice), max(o_totalprice)
FROM orders
GROUP BY 1, 2
ORDER BY 1, 2
