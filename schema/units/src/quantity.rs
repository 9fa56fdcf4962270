//! One type for each unit, so that kilometres cannot be passed where metres are meant.

use std::fmt;

use serde::{Deserialize, Serialize};

macro_rules! quantity {
    ($name:ident, $suffix:literal, $description:literal) => {
        #[doc = $description]
        #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
        #[cfg_attr(feature = "contracts", derive(schemars::JsonSchema))]
        #[serde(transparent)]
        pub struct $name(pub f64);

        #[cfg(feature = "contracts")]
        async_graphql::scalar!($name, stringify!($name), $description);

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)?;
                f.write_str($suffix)
            }
        }
    };
}

quantity!(Megahertz, " MHz", "A frequency or a bandwidth, as a number of megahertz.");
quantity!(Dbw, " dBW", "A power, as a number of decibels above one watt.");
quantity!(Decibels, " dB", "A ratio, as a number of decibels.");
quantity!(Degrees, "°", "An angle, as a number of degrees.");
quantity!(Kilometres, " km", "A distance, as a number of kilometres.");
quantity!(Metres, " m", "A height, as a number of metres.");
