SELECT * FROM lineitem WHERE l_shipmode = 'AIR'
