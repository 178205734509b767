<#-- The texts of each group of libraries. A library of another group fails the build until it has its own. -->
<#assign texts = {
    "com.github.rzymek": ["Apache-2.0"],
    "com.google.ortools": ["Apache-2.0"],
    "com.google.protobuf": ["protobuf"],
    "de.siegmar": ["FastCSV"],
    "info.picocli": ["Apache-2.0"],
    "net.java.dev.jna": ["JNA", "Apache-2.0"],
    "org.dhatim": ["fastexcel", "Apache-2.0"],
    "org.jspecify": ["Apache-2.0"],
    "org.ojalgo": ["ojAlgo"],
    "tools.jackson.core": ["Jackson-NOTICE", "Apache-2.0"]
}/>
<#macro component name licence address files>
${name}
    ${licence}
<#if address?has_content>
    ${address}
</#if>
<#list files as file>
    licenses/${file}.txt
</#list>

</#macro>
Third-party notices

palletpool is under the Apache License 2.0; see LICENSE. Each entry below names a component, its licence, the address
of its source, and the files in the folder licenses that hold its licence text and copyright notices.

== The libraries in the folder lib

They are unchanged. Where several licences are named, the library's own terms say which applies. Maven Central has each
library under the name in its first line.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
<@component "${library.groupId}:${library.artifactId}:${library.version}", entry.getValue()?join("; "), library.url!"", texts[library.groupId]/>
</#list>
== Inside jackson-core

<@component "FastDoubleParser, with parts of fast_float and bigint", "MIT; BSD-2-Clause", "https://github.com/wrandelshofer/FastDoubleParser", ["FastDoubleParser", "FastDoubleParser-ThirdParty"]/>
<@component "jsoniter-scala", "MIT", "https://github.com/plokhotnyuk/jsoniter-scala", ["jsoniter-scala"]/>
<@component "xjb", "Apache-2.0", "https://github.com/xjb714/xjb", ["xjb"]/>
== Inside JNA's native library

<@component "libffi", "MIT", "https://github.com/libffi/libffi", ["libffi"]/>
== Native libraries in the jars of OR-Tools

<@component "Abseil", "Apache-2.0", "https://github.com/abseil/abseil-cpp", ["Apache-2.0"]/>
<@component "bzip2", "bzip2-1.0.6", "https://sourceware.org/bzip2", ["bzip2"]/>
<@component "COIN-OR: Cbc, Cgl, Clp, CoinUtils and Osi", "EPL-2.0", "https://github.com/coin-or", ["EPL-2.0"]/>
<@component "Eigen", "MPL-2.0", "https://gitlab.com/libeigen/eigen", ["MPL-2.0"]/>
<@component "HiGHS", "MIT", "https://github.com/ERGO-Code/HiGHS", ["HiGHS"]/>
<@component "Protocol Buffers", "BSD-3-Clause", "https://github.com/protocolbuffers/protobuf", ["protobuf"]/>
<@component "RE2", "BSD-3-Clause", "https://github.com/google/re2", ["RE2"]/>
<@component "SCIP", "Apache-2.0", "https://github.com/scipopt/scip", ["Apache-2.0"]/>
<@component "utf8_range", "MIT", "https://github.com/protocolbuffers/protobuf/tree/main/third_party/utf8_range", ["utf8_range"]/>
<@component "zlib", "Zlib", "https://zlib.net", ["zlib"]/>
== Inside HiGHS

BASICLU Copyright (c) 2016-2020 ERGO-Code. Used in palletpool under the MIT license.
IPX Copyright (c) 2018-2020 ERGO-Code. Used in palletpool under the MIT license.

<@component "BASICLU", "MIT", "https://github.com/ERGO-Code/basiclu", ["BASICLU"]/>
<@component "cuPDLP-C", "MIT", "https://github.com/COPT-Public/cuPDLP-C", ["cuPDLP-C"]/>
<@component "filereaderlp", "MIT", "https://github.com/ERGO-Code/HiGHS/tree/v1.12.0/extern/filereaderlp", ["filereaderlp"]/>
<@component "IPX", "MIT", "https://github.com/ERGO-Code/ipx", ["IPX"]/>
<@component "pdqsort", "Zlib", "https://github.com/orlp/pdqsort", ["pdqsort"]/>
== Inside SCIP

<@component "Boost", "BSL-1.0", "https://www.boost.org", ["BSL-1.0"]/>
<@component "fmt", "MIT", "https://github.com/fmtlib/fmt", ["fmt"]/>
<@component "nauty, in builds that detect symmetry", "Apache-2.0", "https://github.com/scipopt/scip/tree/v10.0.0/src/nauty", ["nauty", "Apache-2.0"]/>
<@component "SoPlex", "Apache-2.0", "https://github.com/scipopt/soplex", ["Apache-2.0"]/>
<@component "tclique", "Apache-2.0", "https://github.com/scipopt/scip/tree/v10.0.0/src/tclique", ["tclique", "Apache-2.0"]/>
<@component "TinyCThread", "Zlib", "https://tinycthread.github.io", ["TinyCThread"]/>
<@component "zstr", "MIT", "https://github.com/mateidavid/zstr", ["zstr"]/>
== Data

<@component "world-atlas 2.0.2", "ISC", "https://github.com/topojson/world-atlas", ["world-atlas"]/>
The country outlines in palletpool.jar come from world-atlas. They are made with Natural Earth,
https://www.naturalearthdata.com, which is in the public domain.

The towns in instances/data are from GeoNames, https://www.geonames.org, under CC BY 4.0.
