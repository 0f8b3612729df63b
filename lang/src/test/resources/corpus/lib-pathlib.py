### pathlib
import os; from pathlib import Path, PurePath, PurePosixPath, PosixPath
Path(), Path('a', 'b/', './c'), Path('a', '/b'), Path('//a'), Path('///a'), Path(Path('a'), 'b'), PurePath('a'), PosixPath('a/../b'), str(Path(''))
Path('a') / 'b', 'a' / Path('b'), Path('a') / Path('/b'), '/x' / PurePath('b'), Path('a').joinpath('b', 'c'), f'{Path("a")}', '%s' % Path('a')
[(p.parts, p.name, p.stem, p.suffix, p.suffixes, p.parent, p.anchor, list(p.parents)) for p in map(Path, ['', '/', '/a/b.tar.gz', '.rc', 'a.', '..', 'a/.b.c'])]
Path('a/b/c').parents[0], Path('a/b/c').parents[-1], len(Path('/a').parents), Path('a/b/c').parents[1:], Path('a') in Path('a/b').parents
Path('a/b.c').with_name('d'), Path('a/b.c').with_stem('d'), Path('b.c').with_suffix('.d'), Path('b.c').with_suffix(''), Path('b').with_suffix('.x.y')
Path('/a/b').relative_to('/a'), Path('a').relative_to('a'), Path('a/b').relative_to(''), Path('/a').is_relative_to('/b'), Path('/a b/é').as_uri(), Path('a').is_absolute()
[Path('/a/b.py').match(g) for g in ['*.py', 'a/*.py', '/*.py', '/a/*', '*.PY', '*/*/*', '*/*/*/*']]
Path('a') == Path('./a'), Path('a') == 'a', Path('a') == PurePath('a'), sorted(map(Path, ['a-b', 'a/b', 'a', '/z'])), len({Path('a'), Path('a/')}), bool(Path())
isinstance(Path(), Path), isinstance(Path(), PurePath), isinstance(PurePath(), Path), isinstance(Path(), os.PathLike), type(Path()), type(Path()).__name__, os.fspath(Path('a'))
Path(1)
Path('a') / 1
Path('a') + 'b'
Path('a') < 'b'
len(Path('a'))
Path('a').nothing
PurePath('a').exists()
Path('a').with_name('')
Path('a').with_name('b/c')
Path('/').with_name('a')
Path('a').with_suffix('b')
Path('').with_suffix('.b')
Path('a').relative_to('b')
Path('/a').relative_to('')
Path('a').as_uri()
Path('a').match('')
Path('d/e').mkdir(parents=True), Path('d').mkdir(exist_ok=True), Path('d/a.c').write_text('é\n'), Path('d/e/.b.c').touch(), Path('l').symlink_to('d'), Path('x').symlink_to('no')
Path('d/a.c').read_text(), Path('d/a.c').open().read(), open(Path('d/a.c')).name, Path('d/a.c').stat().st_size, Path('l').readlink(), Path('l').samefile('d')
[(p.exists(), p.is_file(), p.is_dir(), p.is_symlink(), p.is_char_device()) for p in map(Path, ['', 'd/a.c', 'd/a.c/x', 'l', 'x', '/dev/null', '\0'])]
sorted(Path('d').iterdir()), sorted(Path().iterdir()), os.path.join(Path('a'), Path('b')), sorted(os.listdir(Path('d')))
[sorted(map(str, Path().glob(g))) for g in ['*', '*/*.c', '**', '**/*.c', '*/', 'd/a.c', 'x', 'd/../*', '**/**/e', 'no/*']]
sorted(Path().rglob('*')), sorted(Path('l').rglob('*.c')), list(Path('no').rglob('*'))
Path('l/e/..').resolve() == Path.cwd() / 'd', Path('a/..').absolute().relative_to(Path.cwd()), Path('~/a').expanduser() == Path.home() / 'a'
Path('d/a.c').rename('b.c'), Path('b.c').replace(Path('c.c')), Path('c.c').chmod(0o600), oct(Path('c.c').stat().st_mode), Path('c.c').owner() == Path().owner()
Path('c.c').unlink(), Path('c.c').unlink(missing_ok=True), Path('d/e/.b.c').unlink(), Path('d/e').rmdir()
Path('c.c').unlink()
Path('d').unlink()
Path('d').mkdir()
Path('d').mkdir(parents=True)
Path('no/a').mkdir()
Path('d').touch(exist_ok=False)
Path('no').read_text()
Path('d').write_text('a')
Path('f').write_text(1)
list(Path('no').iterdir())
list(Path().glob(''))
list(Path().glob('/a'))
list(Path().glob('a**'))
