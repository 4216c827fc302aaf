# Each transport on a 32-bit JVM, against QEMU's own chips on an adapter with plain I2C.
. /test/steps.sh
modprobe i2c-dev
modprobe i2c-versatile
modprobe lm75
echo tmp105 0x4b > /sys/bus/i2c/devices/i2c-0/new_device

step program program OnPlainI2c
for address in 0x48 0x49 0x4a; do
  step "configuration-$address" transfer "w1@$address" 0x01 r1
  step "low-$address" transfer "w1@$address" 0x02 r2
  step "high-$address" transfer "w1@$address" 0x03 r2
done
touch finished
