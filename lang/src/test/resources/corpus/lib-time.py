### time
import os, time
os.environ['TZ'] = 'Europe/Berlin'; time.tzset()
t = time.gmtime(1234567890.9)
t, t.tm_year, t[:3], len(t), t.tm_gmtoff, time.gmtime(-1), time.gmtime(0) < t, type(t), time.struct_time(range(9)), time.struct_time(range(9)).tm_zone
s = time.localtime(1500000000)
s, s.tm_zone, s.tm_gmtoff, time.mktime(s), time.ctime(0), time.asctime(s), time.timezone, time.altzone, time.daylight, time.tzname
[time.mktime((2021, m, 40, 25, 0, 0, 0, 0, d)) for m in (1, 7, 13) for d in (-1, 0, 1)]
[time.strftime('%' + c, s) for c in 'aAbBcCdDeFgGhHIjklmMnpPrRsStTuUVwWxXyYzZ%Q']
time.strftime('%-d|%_m|%^b|%10Y|%-H|%Ey|é%', s), time.strftime('', s), time.strftime('%c %j', (2000, 0, 0, 0, 0, 0, 0, 0, 0)), time.strftime('%f', t)
time.strptime('2024-02-29 13:05:09', '%Y-%m-%d %H:%M:%S'), time.strptime('Tue Feb  3 04:05:06 1998'), time.strptime('', '')
[time.strptime(*a)[:8] for a in [('1 jan 69', '%d %b %y'), ('12 AM', '%I %p'), ('2020 366', '%Y %j'), ('20201231', '%Y%m%d'), ('2021 00 Fri', '%Y %U %a'), ('2021 10 0', '%Y %W %w'), ('2020 53 3', '%G %V %u'), ('2/29', '%m/%d'), ('5%.', '%S%%.'), ('MARCH', '%B')]]
time.strptime('+01:30', '%z').tm_gmtoff, time.strptime('Z', '%z').tm_gmtoff, time.strptime('UTC', '%Z').tm_isdst, time.strptime('CEST', '%Z').tm_isdst
time.strptime('2023-02-29', '%Y-%m-%d')
time.strptime('x', '%Y')
time.strptime('2020x', '%Y')
time.strptime('1', '%Q')
time.strptime('1', '%')
time.strptime(1, '%Y')
time.strftime('%Y', 1)
time.strftime('%Y', (1, 2))
time.strftime('%Y', (2000, 13, 1, 0, 0, 0, 0, 1, 0))
time.strftime(1)
time.struct_time((1, 2))
time.gmtime('a')
time.gmtime(1e30)
time.gmtime(1e18)
time.sleep(-1)
time.sleep('a')
time.sleep(float('nan'))
start = time.monotonic(); time.sleep(0.01)
time.monotonic() - start >= 0.01, type(time.time()), type(time.time_ns()), time.time() > 1.7e9, time.process_time() >= 0, type(time.perf_counter())
os.environ['TZ'] = 'JST-9'; time.tzset()
time.localtime(0), time.timezone, time.strftime('%z', time.localtime(0))
os.environ['TZ'] = 'UTC'; time.tzset()
time.localtime(0).tm_zone, time.tzname, time.daylight
