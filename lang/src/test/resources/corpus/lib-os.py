### os
import os, glob; from os import path as p
p.join('a', 'b', '/c', 'd'), p.join('a', ''), p.join('', 'a'), p.join('a/', 'b'), os.sep, os.linesep, os.name, os.pathsep, os.R_OK, os.devnull
[(p.split(s), p.splitext(s), p.normpath(s)) for s in ['', '/', '//', '//a', '///a//', 'a/b/', '.a', '..a.b', 'a.b/c', 'a.', '../a/../..', '/../a', 'a/./b.tar.gz']]
p.relpath('/a/b', '/a/c/d'), p.relpath('a'), p.relpath('/', '/'), p.relpath('a', 'a/b'), p.isabs('a'), p.abspath('/a/../b/'), p.abspath('') == os.getcwd()
p.commonprefix(['abc', 'abd']), p.commonprefix([]), p.commonpath(['/a/b', '/a/bc/']), p.commonpath(['a', 'b']), p.splitdrive('/a')
p.commonpath([])
p.commonpath(['/a', 'a'])
p.relpath('')
p.join('a', 1)
p.join(None)
p.basename(1)
p.exists(None)
os.environ['HOME'] = '/home/x/'; os.environ['V'] = 'a $b'
p.expanduser('~'), p.expanduser('~/a'), p.expanduser('a/~'), p.expanduser('~root/a'), p.expanduser('~no-one/a'), p.expandvars('$V/${V}/$NO/${/$')
os.getenv('V'), os.getenv('NO'), os.getenv('NO', 1), os.environ.get('V'), 'V' in os.environ, dict(os.environ)['V'], type(os.environ.copy()), {**os.environ}['V']
os.environ.pop('V'), os.environ.setdefault('W', '1'), os.environ.update(X='2'), [i for i in os.environ.items() if i[0] == 'X'], os.environ.pop('V', 0)
os.environ['NO']
del os.environ['NO']
os.environ['A'] = 1
os.environ[1]
os.environ['A=B'] = 'c'
os.environ['A'] = '\0'
os.makedirs('d/e/f'), os.mkdir('d/.h'), os.makedirs('d/e/', exist_ok=True), os.makedirs('x/../y/z'), os.removedirs('y/z'), os.rmdir('x')
for name in ['top.c', '.dot', 'd/a.c', 'd/b.h', 'd/e/c.c', 'd/.h/h.c', 'd/[x]']: open(name, 'w').write(name)
os.symlink('d/e', 'link'), os.symlink('nowhere', 'broken'), os.symlink('loop', 'loop'), os.link('top.c', 'hard'), os.readlink('link')
sorted(os.listdir()), sorted(os.listdir('d/')), p.getsize('top.c'), p.samefile('hard', 'top.c'), p.ismount('/'), p.ismount('d')
[(p.exists(n), p.lexists(n), p.isfile(n), p.isdir(n), p.islink(n)) for n in ['', 'd', 'top.c', 'top.c/', 'link', 'link/', 'broken', 'loop', 'no', 'a\0', 'no/..']]
[p.relpath(p.realpath(n)) for n in ['link/..', 'link/c.c', 'broken', 'loop/a', 'no/../link', '.']]
try: p.realpath('loop', strict=True)
except OSError as error: print(error.errno)
os.mkdir('d')
os.mkdir('no/d')
os.mkdir('')
os.makedirs('d/e')
os.makedirs('top.c', exist_ok=True)
os.makedirs('top.c/a/b')
os.makedirs('')
os.remove('d/e/f')
os.remove('no')
os.remove('top.c/')
os.remove('link/')
os.remove(1)
os.rmdir('d')
os.rmdir('top.c')
os.rmdir('link')
os.rmdir('link/')
os.rmdir('d/e/f/.')
os.rename('no', 'b')
os.rename('top.c', 'd')
os.rename('d', 'top.c')
os.rename('d/e/f', 'd')
os.rename('top.c', 'new/')
os.rename('top.c', None)
os.symlink('a', 'top.c')
os.link('no', 'b')
os.readlink('top.c')
os.listdir('top.c')
os.listdir('no')
os.listdir('')
os.listdir(1.5)
os.stat('loop')
os.stat('top.c/a')
os.stat('a' * 300)
os.chdir('no')
os.chdir('top.c')
p.getsize('no')
os.chmod('top.c', 0o4750), oct(os.stat('top.c').st_mode), oct(os.lstat('link').st_mode), os.stat('top.c').st_nlink, os.access('top.c', os.X_OK), os.access('no', os.F_OK)
os.utime('top.c', (1, 2.5)), os.stat('top.c')[6:9], os.stat('top.c').st_mtime, os.stat('top.c').st_mtime_ns, p.getatime('top.c'), len(os.stat('.'))
os.utime('top.c', 1)
os.mkdir('m', 0o700), oct(os.stat('m').st_mode), os.renames('m', 'n/o'), os.replace('n/o', 'm'), os.rmdir('m'), os.rmdir('n'), os.truncate('hard', 2), open('top.c').read()
sorted((d, sorted(ds), sorted(fs)) for d, ds, fs in os.walk('.'))
[d for d, _, _ in os.walk('d/e', topdown=False)], list(os.walk('no')), list(os.walk('no', onerror=print)), len(list(os.walk('.', followlinks=True)))
for d, ds, fs in os.walk('d'): ds[:] = [x for x in ds if x[0] != '.']; print(d)
sorted((e.name, e.path, e.is_dir(), e.is_dir(follow_symlinks=False), e.is_file(), e.is_symlink(), repr(e)) for e in os.scandir('.') if e.name != 'loop')
[e.is_dir() for e in os.scandir()]
with os.scandir('d/e') as entries: print(sorted(os.fspath(e) for e in entries))
[sorted(glob.glob(g)) for g in ['*', '.*', 'd/*.[ch]', '*/', '*/*/*.c', 'd/?.c', 'd/[!a]*', 'no/*', 'top.c', 'broken', 'd/', 'top.c/', '', './*.c', 'd//*.h', '**/*.c', '*/e', 'd/*/..']]
[sorted(glob.glob(g, recursive=True)) for g in ['**', '**/', '**/*.c', 'd/**', 'd/**/c.c', 'a**']]
sorted(glob.glob('**/*.c', recursive=True, include_hidden=True)), sorted(glob.iglob('*.c', root_dir='d')), glob.glob(glob.escape('d/[x]')), glob.escape('a*?[]')
os.chdir('link'), p.basename(os.getcwd()), open('c.c').read(), os.chdir('..'), sorted(os.listdir('.')), os.chdir('..')
os.mkdir('é\udcff'), open('é\udcff/\udc80', 'w').write('a'), os.listdir('é\udcff'), glob.glob('é*/*'), list(os.walk('é\udcff')), p.getsize('é\udcff/\udc80')
os.symlink('é\udcff', 'odd'), os.readlink('odd'), os.chdir('odd'), p.basename(os.getcwd()), os.listdir(), os.remove('\udc80'), os.chdir('..')
os.getuid() == os.geteuid(), os.getpid() > 0, os.getppid() > 0, os.uname().sysname, len(os.getloadavg()), os.cpu_count() > 0, os.strerror(2), os.getgid(), os.error
os.fspath(1)
os.fsdecode('a'), os.get_exec_path() == os.environ['PATH'].split(':')
import os.path.nothing
