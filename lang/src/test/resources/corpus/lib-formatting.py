### formatting
'%s %r %a %d %i %u' % ('é', 'é', 'é', 1, 2.9, True), '%%' % (), '%s' % (1,), '%s' % [1], '%s' % {}, '%s' % ((1, 2),)
'%5s|%-5s|%.2s|%5.1s|%05s' % ('a', 'b', 'xyz', 'xyz', 'c'), '%c%c%3c' % (65, '😀', 'a'), '%.0c' % 'a'
'%5d|%-5d|%05d|%+d|% d|%.3d|%8.3d|%08.3d|%-05d' % (1, 2, -3, 4, 5, 6, -7, 8, 9)
'%x %X %#x %#X %o %#o %#08x %.4x' % (255, 255, 255, 255, 8, 8, 255, -255), '%x' % 2**70, '%d' % 1e20, '%ld' % 1
'%f %.0f %#.0f %e %E %g %G %#g %.0e' % (1.5, 2.5, 2.5, 1234.5, 1e-10, 1e-5, 1e20, 1.0, 15)
'%f %F %05f %+f %e %10g' % (float('inf'), float('nan'), float('-inf'), float('nan'), float('inf'), float('-inf'))
'%*d|%-*d|%*d|%.*f|%*.*f' % (3, 1, 3, 2, -3, 4, 2, 1.234, 6, 1, 2.55), '%.*s' % (-1, 'abc'), '%.f' % 1.5
'%(a)s %(b)05.1f %%' % {'a': 1, 'b': 2}, '%((x))s' % {'(x)': 1}, 'none' % {}, 'none' % [], '%()s' % {'': 1}
'%d' % 'a'
'%d' % None
'%x' % 1.5
'%f' % 'a'
'%d' % float('inf')
'%d' % float('nan')
'%c' % 'ab'
'%c' % 1.5
'%c' % -1
'%c' % 0x110000
'%s %s' % (1,)
'%s' % (1, 2)
'%s' % ()
'a' % 1
'a' % 'b'
'a' % None
'a' % {1}
'a' % range(2)
'a' % {}.keys()
'%' % 1
'%5' % 1
'%y' % 1
'a%é' % 1
'%5%' % 1
'%5%' % ()
'%(a)s' % 1
'%(a)s' % (1,)
'%(a)s' % {}
'%(a' % {}
'%(a)s %s' % {'a': 1}
'%s %(a)s' % {'a': 1}
'%(a)*d' % {'a': 1}
'%(a)s' % [1]
'%*d' % ('a', 1)
'%f' % 10**400
'{} {}'.format(1, 'a'), '{1}{0}{1}'.format('a', 'b'), '{a}{{}}'.format(a=1), '{!r:>5}|{!a}|{!s}'.format('a', 'é', None)
'{0[0]} {0[a]} {1.real} {2[-1]}'.format({0: 'x', 'a': 'y'}, 3, {'-1': 4}), '{:{}.{}f}'.format(1.2345, 7, 2), '{a[}]}'.format(a={'}': 1})
'{a}'.format_map({'a': 1}), '{0:{w}}'.format('a', w=3), '{[0]}{.real}'.format([1], 2), '{ }'.format(**{' ': 1}), '{:}'.format(None)
'{'.format()
'}'.format()
'{0'.format(1)
'{}'.format()
'{1}'.format(1)
'{a}'.format()
'{}{0}'.format(1)
'{0}{}'.format(1)
'{!x}'.format(1)
'{!}'.format(1)
'{!rr}'.format(1)
'{!r'.format(1)
'{0!'.format(1)
'{:'.format(1)
'{0.}'.format(1)
'{0[}'.format(1)
'{0[]}'.format([1])
'{0[0]x}'.format([1])
'{0.x}'.format(1)
'{a{b}}'.format()
'{:{:{}}}'.format(1, 2, 3)
'{-1}'.format(1)
'{}'.format_map({})
'{a}'.format_map(1)
'{:5}'.format(None)
'{:5}'.format([1])
format(1234567, ','), format(1234567, '_'), format(255, '#_b'), format(-255, '#010x'), format(1234, '010,'), format(1234, '08,'), format(1234, 'x=10,')
format(5, '<3'), format(5, '^4'), format(-5, '=+5'), format(5, ' '), format(65, 'c'), format(65, '5c'), format(5, 'n'), format(5, '<05'), format(5, '.2f'), format(5, '%')
format(True), format(True, '5'), format(True, 'd'), format(False, '.1f'), format(2**70, ',d'), format(-2**70, '#X'), format(2**70, 'e')
format(1.5), format(1.5, '10'), format(1e16, ','), format(1e15, ','), format(0.5, '.0f'), format(1.0, '.3'), format(100.0, '.3'), format(1e5, '#.3g'), format(0.0, '.0')
format(-0.001, 'z.1f'), format(-0.0, 'z'), format(0.256, '.1%'), format(1234.5, '012,.2f'), format(1e-7, 'G'), format(1.0, '#'), format(1e22, '#'), format(1234.5, 'n')
format(float('inf'), '08'), format(float('nan'), '+F'), format(float('-inf'), '08,.2f'), format(float('inf'), '%'), format(1e308, '.0%')
format('a', '05'), format('abc', '.2'), format('a', '😀^4'), format('a', 's'), format('😀😀', '3.1'), format('a', '\0<2'), format('a', '{<3')
format('a', 'd')
format('a', '+')
format('a', ' ')
format('a', '=5')
format('a', '#')
format('a', ',')
format('a', 'z')
format(1, 's')
format(1, '.2')
format(1, '.')
format(1, ',x')
format(1, ',_')
format(1, ',,')
format(1, ',n')
format(1, '+c')
format(1, 'z')
format(-1, 'c')
format(1, 'dd')
format(1, 'é')
format(1.5, 'd')
format(True, 's')
format(1, '9' * 30)
format(1, 2)
f'{3.14159:{4}.{2}}|{"a"!r:^7}|{1 + 1 = }|{10:#x}|{"a" = !s:>2}|{1.0 = :.2f}'
