Third-party notices

palletpool is under the Apache License 2.0; see LICENSE. The folder lib also holds the libraries below, unchanged and
under their own licences. Where several are named, the library's own terms say which applies. Maven Central has each
library under the name in its first line.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join("; ")}
<#if library.url??>
    ${library.url}
</#if>
</#list>

The jars of OR-Tools hold native builds of further projects. Their sources, copyright notices and licence texts are at
these addresses.

Abseil              Apache-2.0      https://github.com/abseil/abseil-cpp
Boost               BSL-1.0         https://www.boost.org
bzip2               bzip2-1.0.6     https://sourceware.org/bzip2
COIN-OR             EPL-2.0         https://github.com/coin-or (Cbc, Cgl, Clp, CoinUtils and Osi)
Eigen               MPL-2.0         https://gitlab.com/libeigen/eigen
HiGHS               MIT             https://github.com/ERGO-Code/HiGHS
Protocol Buffers    BSD-3-Clause    https://github.com/protocolbuffers/protobuf
RE2                 BSD-3-Clause    https://github.com/google/re2
SCIP and SoPlex     Apache-2.0      https://github.com/scipopt
zlib                Zlib            https://zlib.net

The towns in instances/data are from GeoNames, https://www.geonames.org, under CC BY 4.0.

The country outlines in palletpool.jar are made with Natural Earth, https://www.naturalearthdata.com, which is in the
public domain. They come from world-atlas 2.0.2, https://github.com/topojson/world-atlas, under this licence:

    Copyright 2013-2019 Michael Bostock

    Permission to use, copy, modify, and/or distribute this software for any purpose
    with or without fee is hereby granted, provided that the above copyright notice
    and this permission notice appear in all copies.

    THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH
    REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND
    FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
    INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS
    OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER
    TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
    THIS SOFTWARE.
